package tourlens.io.tsplib;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import tourlens.io.file.Excerpt;
import tourlens.io.lines.Numerals;
import tourlens.io.lines.SourceLine;

/** A line of the form {@code KEY : value}. */
record Entry(String key, String value, SourceLine place) {

    /** The constant that the value's first word names. */
    <E extends Enum<E>> E oneOf(E[] choices) {
        String word = word();
        return Arrays.stream(choices)
                .filter(choice -> choice.name().equals(word))
                .findFirst()
                .orElseThrow(() -> place.fault(key + " " + Excerpt.quoted(word) + " is not supported. Tourlens reads "
                        + Arrays.stream(choices).map(Enum::name).collect(Collectors.joining(", ")) + "."));
    }

    /** The value's first word in upper case; a remark may follow it. */
    String word() {
        return value.split("\\s", 2)[0].toUpperCase(Locale.ROOT);
    }

    double amount() {
        double amount = Numerals.parse(value, place);
        if (amount < 0) {
            throw place.fault(key + " cannot be negative.");
        }
        return amount;
    }

    long count() {
        double count = Numerals.parse(value, place);
        if (count < 1 || count != Math.rint(count)) {
            throw place.fault(key + " must be a whole number of at least 1.");
        }
        return (long) count;
    }
}
