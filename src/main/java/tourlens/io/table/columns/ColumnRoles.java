package tourlens.io.table.columns;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import tourlens.io.table.Field;
import tourlens.io.table.Heading;
import tourlens.io.table.Role;
import tourlens.io.table.Row;

/** A table's columns, and the roles that they have been given so far. */
final class ColumnRoles {
    private final List<String> texts;
    private final List<Heading> headings;
    private final List<ColumnValues> values;
    private final Set<Role> answered;
    private final Map<Role, Integer> places = new HashMap<>();

    ColumnRoles(List<String> texts, List<Row> rows, Set<Role> answered) {
        this.texts = texts;
        this.headings = texts.stream().map(Heading::of).toList();
        this.values = IntStream.range(0, texts.size())
                .mapToObj(column -> new ColumnValues(rows, column))
                .toList();
        this.answered = answered;
    }

    /** Each role's column. The matchers change it. */
    Map<Role, Integer> places() {
        return places;
    }

    /** The roles that the user has given to a column, or to none. */
    Set<Role> answered() {
        return answered;
    }

    int size() {
        return texts.size();
    }

    String text(int column) {
        return texts.get(column);
    }

    Heading heading(int column) {
        return headings.get(column);
    }

    boolean has(Field field) {
        return places.containsKey(Role.of(field));
    }

    boolean isOpen(Field field) {
        return !has(field) && !answered.contains(Role.of(field));
    }

    IntStream free() {
        return IntStream.range(0, texts.size()).filter(column -> !places.containsValue(column));
    }

    /** An export's further columns are the user's own, whatever their headings suggest. */
    boolean mayGuess() {
        return !has(Field.LEAVE);
    }

    ColumnValues values(int column) {
        return values.get(column);
    }

    int find(String heading) {
        return texts.contains(heading)
                ? texts.indexOf(heading)
                : IntStream.range(0, texts.size())
                        .filter(column -> texts.get(column).equalsIgnoreCase(heading))
                        .findFirst()
                        .orElse(-1);
    }
}
