package tourlens.io.table;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cell such as "12", "12 kg" or "3 pallets", split into its number and its word.
 *
 * @param word in lower case; empty after a bare number
 */
public record Amount(String number, String word) {
    private static final Pattern FORM =
            Pattern.compile("([+−-]?[\\d.,][\\d.,'’ ]{0,30}?(?:[eE][+-]?\\d{1,3})?) ?(\\p{L}{1,20}[3³]?)?\\.?");

    /** Empty if the cell has another form. */
    public static Optional<Amount> in(String cell) {
        Matcher form = FORM.matcher(NumberParser.narrow(cell));
        return form.matches()
                ? Optional.of(new Amount(
                        form.group(1),
                        Objects.requireNonNullElse(form.group(2), "").toLowerCase(Locale.ROOT)))
                : Optional.empty();
    }

    public Optional<AmountUnit> unit() {
        return AmountUnit.named(word);
    }

    /** The word for the things that are counted, the same for one and for several. */
    public static String singular(String word) {
        return word.replaceFirst("(?<=.{3})(es|e|s|en|n)$", "");
    }
}
