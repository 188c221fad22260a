package tourlens.io.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What one column holds: a field, and which of its columns this is.
 *
 * @param index from 0; above 0 only for a field that {@link Field#repeats}
 */
public record Role(Field field, int index) {
    public static final int MOST_OF_A_FIELD = 9;

    private static final Pattern NUMBERED = Pattern.compile("(.+)_([2-9])");

    public static Role of(Field field) {
        return new Role(field, 0);
    }

    /** From its key, or from another heading of its field. */
    public static Optional<Role> named(String key) {
        Matcher numbered = NUMBERED.matcher(key);
        return numbered.matches()
                ? field(numbered.group(1))
                        .filter(Field::repeats)
                        .map(field -> new Role(field, Integer.parseInt(numbered.group(2)) - 1))
                : field(key).map(Role::of);
    }

    private static Optional<Field> field(String key) {
        return Field.assignable().stream()
                .filter(field -> field.isNamedBy(Heading.of(key)))
                .findFirst();
    }

    /** Such as {@code demand} or {@code demand_2}. */
    public String key() {
        return index == 0 ? field.key() : field.key() + "_" + (index + 1);
    }

    /** The key of the answer that gives the unit of the column's bare numbers. */
    public String unitKey() {
        return key() + "_unit";
    }
}
