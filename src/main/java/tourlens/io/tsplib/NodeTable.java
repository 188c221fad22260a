package tourlens.io.tsplib;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import tourlens.io.lines.SourceLine;
import tourlens.model.TimeWindow;
import tourlens.model.Unit;

/**
 * A section with a line for each node.
 *
 * @param firstNumber 1, or 0 in a file that counts from there
 * @param rows by ascending node number
 */
record NodeTable(String name, SourceLine place, int firstNumber, List<Row> rows) {
    // Stops a matrix that has lost its line breaks from being held as one row.
    private static final int MOST_VALUES = 3;

    /** The numbers after a node's own. */
    record Row(List<Double> values, SourceLine place) {}

    static NodeTable read(String name, Cursor cursor, int size) {
        SourceLine start = cursor.place();
        NavigableMap<Integer, Row> rows = new TreeMap<>();
        while (!cursor.atSectionEnd()) {
            int node = nodeNumber(cursor.number(), size, cursor.place());
            List<Double> values = new ArrayList<>();
            while (cursor.lineGoesOn() && values.size() <= MOST_VALUES) {
                values.add(cursor.number());
            }
            if (values.size() > MOST_VALUES) {
                throw cursor.place().fault("the line has too many numbers. Give each node a line of its own.");
            }
            Row earlier = rows.put(node, new Row(values, cursor.place()));
            if (earlier != null) {
                throw cursor.place()
                        .fault("node " + node + " is already on line "
                                + earlier.place().line() + ". Give each its own number.");
            }
        }
        if (rows.size() != size || rows.lastKey() - rows.firstKey() != size - 1) {
            int missing = 1;
            while (rows.containsKey(missing)) {
                missing++;
            }
            throw start.fault(name + " has " + rows.size() + " nodes and DIMENSION is " + size
                    + (missing <= size ? "; node " + missing + " is missing" : "")
                    + ". Check that the file is whole.");
        }
        return new NodeTable(name, start, rows.firstKey(), List.copyOf(rows.values()));
    }

    static int nodeNumber(double number, int size, SourceLine place) {
        if (number < 0 || number > size || number != Math.rint(number)) {
            throw place.fault("a node's number must be a whole number from 1 to " + size + ", the DIMENSION, not "
                    + Unit.number(number) + ".");
        }
        return (int) number;
    }

    /** A node's numbers, which must be just so many. Nodes are indexed from 0. */
    double[] values(int index, int count) {
        Row row = rows.get(index);
        if (row.values().size() != count) {
            throw row.place()
                    .fault("a line of " + name + " needs " + (count + 1) + " numbers, the node's first, and this has "
                            + (row.values().size() + 1) + ".");
        }
        return row.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** A node's one number, which may not be negative. */
    double amount(int index) {
        double amount = values(index, 1)[0];
        if (amount < 0) {
            throw rows.get(index).place().fault("a value in " + name + " cannot be negative.");
        }
        return amount;
    }

    TimeWindow window(int index) {
        double[] ends = values(index, 2);
        if (ends[1] < ends[0]) {
            throw rows.get(index).place().fault("the window ends before it starts. Put its start first.");
        }
        return new TimeWindow(ends[0], ends[1]);
    }
}
