package tourlens.io.tsplib;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import tourlens.io.lines.SourceLine;
import tourlens.model.Load;
import tourlens.model.TimeWindow;
import tourlens.model.Unit;

/**
 * A section with a line for each node, or for each vehicle. Its rows are indexed from 0.
 *
 * @param firstNumber 1, or 0 in a file that counts from there
 * @param rows by ascending number
 */
record Section(String name, Subject subject, SourceLine place, int firstNumber, List<Row> rows) {
    /** What each line is about, and the keyword that says how many there are. */
    enum Subject {
        NODE("node", "DIMENSION"),
        VEHICLE("vehicle", "VEHICLES");

        private final String noun;
        private final String countKey;

        Subject(String noun, String countKey) {
            this.noun = noun;
            this.countKey = countKey;
        }

        int number(double number, int size, SourceLine place) {
            if (number < 0 || number > size || number != Math.rint(number)) {
                throw place.fault("a " + noun + "'s number must be a whole number from 1 to " + size + ", the "
                        + countKey + ", not " + Unit.number(number) + ".");
            }
            return (int) number;
        }
    }

    /** The numbers after the node's or vehicle's own. */
    @SuppressWarnings("ArrayRecordComponent") // A list of allowed customers may hold millions of numbers in all.
    record Row(double[] values, SourceLine place) {}

    /** The limit on a line's values keeps a matrix that has lost its line breaks from being held as one row. */
    static Section read(String name, Subject subject, Cursor cursor, int size, int mostValues) {
        SourceLine start = cursor.place();
        String noun = subject.noun;
        NavigableMap<Integer, Row> rows = new TreeMap<>();
        while (!cursor.atSectionEnd()) {
            int number = subject.number(cursor.number(), size, cursor.place());
            DoubleStream.Builder values = DoubleStream.builder();
            for (int count = 0; cursor.lineGoesOn(); count++) {
                if (count == mostValues) {
                    throw cursor.place()
                            .fault("the line has too many numbers. Give each " + noun + " a line of its own.");
                }
                values.add(cursor.number());
            }
            Row earlier = rows.put(number, new Row(values.build().toArray(), cursor.place()));
            if (earlier != null) {
                throw cursor.place()
                        .fault(noun + " " + number + " is already on line "
                                + earlier.place().line() + ". Give each its own number.");
            }
        }
        if (rows.size() != size || rows.lastKey() - rows.firstKey() != size - 1) {
            int missing = 1;
            while (rows.containsKey(missing)) {
                missing++;
            }
            throw start.fault(name + " has " + rows.size() + " " + noun + "s and " + subject.countKey + " is " + size
                    + (missing <= size ? "; " + noun + " " + missing + " is missing" : "")
                    + ". Check that the file is whole.");
        }
        return new Section(name, subject, start, rows.firstKey(), List.copyOf(rows.values()));
    }

    /** How many values the first row has. */
    int width() {
        return rows.get(0).values().length;
    }

    /** A row's values, which must be just so many. */
    double[] values(int index, int count) {
        Row row = rows.get(index);
        if (row.values().length != count) {
            throw row.place()
                    .fault("a line of " + name + " needs " + (count + 1) + " numbers, the " + subject.noun
                            + "'s first, and this has " + (row.values().length + 1) + ".");
        }
        return row.values();
    }

    /** A row's one value, which may not be negative. */
    double amount(int index) {
        return load(index, 1).get(0);
    }

    Load load(int index, int dimensions) {
        double[] amounts = values(index, dimensions);
        if (Arrays.stream(amounts).anyMatch(amount -> amount < 0)) {
            throw rows.get(index).place().fault("a value in " + name + " cannot be negative.");
        }
        return Load.of(amounts);
    }

    TimeWindow window(int index) {
        double[] ends = values(index, 2);
        if (ends[1] < ends[0]) {
            throw rows.get(index).place().fault("the window ends before it starts. Put its start first.");
        }
        return new TimeWindow(ends[0], ends[1]);
    }
}
