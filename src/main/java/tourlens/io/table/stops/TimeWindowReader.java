package tourlens.io.table.stops;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tourlens.io.table.Answers;
import tourlens.io.table.Field;
import tourlens.io.table.Role;
import tourlens.io.table.Row;
import tourlens.io.table.Sheet;
import tourlens.io.table.TimeParser;
import tourlens.io.table.TimeParser.Ends;
import tourlens.io.table.Warnings;
import tourlens.io.table.WindowBound;
import tourlens.io.table.WindowText;
import tourlens.io.table.columns.Columns;
import tourlens.model.Unit;

/** Reads each row's time windows, from pairs of columns or from single ones, and its release time. */
final class TimeWindowReader {
    private final Columns columns;
    private final TimeParser times;
    private final List<Role> whole;
    private final int pairs;
    private final Optional<String> depotWindow;

    TimeWindowReader(Sheet sheet, Columns columns, Answers answers, Unit unit) {
        this.columns = columns;
        this.times = new TimeParser(
                sheet,
                answers,
                () -> columns.cells(Field.WINDOW_START, Field.WINDOW_END, Field.WINDOW, Field.RELEASE),
                unit == Unit.PLAIN);
        this.depotWindow = answers.to(Answers.DEPOT_WINDOW);
        this.whole = columns.roles(Field.WINDOW);
        this.pairs = Stream.of(Field.WINDOW_START, Field.WINDOW_END)
                .flatMap(field -> columns.roles(field).stream())
                .mapToInt(role -> role.index() + 1)
                .max()
                .orElse(0);
    }

    /** None if any time will do. A depot's single time is its departure. */
    List<Ends> in(Row row, boolean isDepot, Warnings warnings) {
        if (isDepot && depotWindow.isPresent()) {
            return inCell(DepotFinder.ADDED, Answers.DEPOT_WINDOW, depotWindow.get(), true, warnings);
        }
        List<Ends> windows = new ArrayList<>();
        whole.forEach(
                role -> windows.addAll(inCell(row, columns.heading(role), columns.cell(row, role), isDepot, warnings)));
        // Beside whole windows, a start and an end repeat them or span them.
        if (windows.isEmpty()) {
            for (int index = 0; index < pairs; index++) {
                Role start = new Role(Field.WINDOW_START, index);
                Role end = new Role(Field.WINDOW_END, index);
                windows.add(new Ends(
                        times.start(row, columns.heading(start), columns.cell(row, start), warnings),
                        times.end(row, columns.heading(end), columns.cell(row, end), warnings)));
            }
        }
        windows.removeIf(Ends.OPEN::equals);
        return windows;
    }

    private List<Ends> inCell(Row row, String heading, String cell, boolean isDepot, Warnings warnings) {
        return isDepot && !WindowText.isOpen(cell) && WindowText.allIn(cell).isEmpty()
                ? List.of(new Ends(times.start(row, heading, cell, warnings), null))
                : times.windows(row, heading, cell, warnings);
    }

    Optional<WindowBound> release(Row row, Warnings warnings) {
        return Optional.ofNullable(
                times.start(row, columns.heading(Field.RELEASE), columns.cell(row, Field.RELEASE), warnings));
    }

    /** The column to name for a fault of a whole window. */
    String heading() {
        return columns.heading(columns.has(Field.WINDOW_END) ? Field.WINDOW_END : Field.WINDOW);
    }
}
