package tourlens.io.tsptw;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tourlens.io.file.Limits;
import tourlens.io.file.TextFile;
import tourlens.io.lines.Line;
import tourlens.io.lines.Lines;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TimeWindow;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.model.Unit;

/** Reads a count, a matrix and windows, in the order of either layout. */
final class MatrixFile {
    private static final String ADVICE = "Check the line, and the count at the top of the file.";

    private final Path file;
    private final Lines lines;

    MatrixFile(Path file, String text) {
        this.file = file;
        this.lines = new Lines(file, text.lines().map(line -> line.split("#", 2)[0]));
    }

    /** A lone number, and then a line with numbers; a table or a Solomon file has only words there. */
    boolean startsWithCount() {
        List<Line> top = lines.ahead();
        return !top.isEmpty()
                && top.get(0).length() == 1
                && top.stream().limit(2).allMatch(Line::hasNumber);
    }

    Problem read() {
        Line top = lines.take("the number of stops");
        int count = count(top);
        List<TimeWindow> windows = new ArrayList<>();
        TravelMatrix matrix;
        if (hasWindowsFirst(count)) {
            Limits.checkStops(top.place().toString(), count + 1L);
            windows.add(TimeWindow.ALWAYS);
            windows.addAll(windows(1, count));
            matrix = matrix(count + 1);
        } else if (count == 0) {
            throw top.fault("the count includes the depot, so it cannot be 0.");
        } else {
            matrix = matrix(count);
            windows.addAll(windows(0, count - 1));
        }
        lines.peek().ifPresent(line -> {
            throw line.fault("there is more here than the count of " + count + " on line "
                    + top.place().line() + " calls for.");
        });
        List<Stop> stops = IntStream.range(0, windows.size())
                .mapToObj(stop -> Stop.at(Integer.toString(stop), null).withWindow(windows.get(stop)))
                .toList();
        return Problem.of(TextFile.stem(file), stops, matrix, Surface.NONE, Unit.PLAIN);
    }

    private int count(Line top) {
        double count = top.numbers(1, "the count of stops", ADVICE)[0];
        if (count < 0 || count != Math.rint(count)) {
            throw top.fault("the count of stops must be a whole number, not "
                    + top.text().strip() + ".");
        }
        Limits.checkStops(top.place().toString(), (long) count);
        return (int) count;
    }

    /** The report's layout goes on with a window, the classic one with a row of the matrix. */
    private boolean hasWindowsFirst(int count) {
        List<Long> lengths = lines.ahead().stream().map(Line::length).toList();
        if (count <= 2) {
            // A row of a tiny matrix looks like a window; the first line that differs decides.
            return count == 2
                    ? lengths.size() == 3 && lengths.get(2) == 3
                    : !lengths.isEmpty() && lengths.get(0) == count + 1;
        }
        // The majority of three lines decides, so that one damaged line is reported as such and does not change the
        // layout.
        return 2 * lengths.stream().filter(length -> length == 2).count() > lengths.size();
    }

    private List<TimeWindow> windows(int first, int last) {
        List<TimeWindow> windows = new ArrayList<>();
        for (int stop = first; stop <= last; stop++) {
            String wanted = "the window of stop " + stop;
            Line line = lines.take(wanted);
            double[] ends = line.numbers(2, wanted, ADVICE);
            if (ends[1] < ends[0]) {
                throw line.fault(wanted + " ends at " + Unit.number(ends[1]) + ", before it starts at "
                        + Unit.number(ends[0]) + ".");
            }
            windows.add(new TimeWindow(ends[0], ends[1]));
        }
        return windows;
    }

    private TravelMatrix matrix(int size) {
        double[] times = new double[size * size];
        for (int from = 0; from < size; from++) {
            String wanted = "the matrix row of stop " + from;
            Line line = lines.take(wanted);
            double[] row = line.numbers(size, wanted, ADVICE);
            // Some files keep the service time on the diagonal, which no tour uses.
            row[from] = 0;
            for (int to = 0; to < size; to++) {
                if (row[to] < 0) {
                    throw line.fault("the time from stop " + from + " to stop " + to + " is negative.");
                }
            }
            System.arraycopy(row, 0, times, from * size, size);
        }
        return TravelMatrix.wrapping(size, times, TravelTimes.Origin.GIVEN);
    }
}
