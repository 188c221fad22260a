package tourlens.edit;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import tourlens.model.BadInputException;

/**
 * One value of a stop or a vehicle, as text. Tables, forms, stored edits and exports all go through columns.
 *
 * @param heading as an input table has it
 * @param example what to type, or what an empty cell means; may be empty
 * @param reader gives the row with a typed value, or throws a {@link BadInputException} that says what it takes
 */
public record Column<T>(
        String heading, String title, String example, Function<T, String> writer, BiFunction<T, String, T> reader) {

    /** Empty where the row has no such value. */
    public String text(T row) {
        return writer.apply(row);
    }

    /** The row with these cells, by heading. They are read in the order of the columns. */
    static <T> T read(List<Column<T>> columns, T row, Edit edit) {
        for (String heading : edit.cells().keySet()) {
            if (columns.stream().noneMatch(column -> column.heading.equals(heading))) {
                throw new BadInputException(edit.id() + " has no column \"" + heading + "\".");
            }
        }
        T changed = row;
        for (Column<T> column : columns) {
            String text = edit.cells().get(column.heading);
            try {
                changed = text == null ? changed : column.reader.apply(changed, text.strip());
            } catch (BadInputException wrong) {
                throw new BadInputException(edit.id() + ", " + column.title + ": " + wrong.getMessage(), wrong);
            }
        }
        return changed;
    }

    /** The cells that are not empty, by heading. */
    public static <T> Map<String, String> cells(List<Column<T>> columns, T row) {
        return columns.stream()
                .filter(column -> !column.text(row).isEmpty())
                .collect(Collectors.toMap(Column::heading, column -> column.text(row)));
    }
}
