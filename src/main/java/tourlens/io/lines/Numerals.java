package tourlens.io.lines;

import java.util.regex.Pattern;
import tourlens.io.file.Excerpt;
import tourlens.io.file.Limits;

/** Numbers as the benchmark formats write them: digits, with at most a sign, a decimal point and an exponent. */
public final class Numerals {
    // Java would also take "NaN", "0x1p3" and "1d".
    private static final Pattern PLAIN = Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");

    private Numerals() {}

    /** Throws the place's fault if the word is no number, or is beyond the limit. */
    public static double parse(String word, SourceLine place) {
        if (!isNumber(word)) {
            throw place.fault(Excerpt.quoted(word)
                    + " is not a number. Write numbers with a decimal point, and spaces between them.");
        }
        double value = Double.parseDouble(word);
        if (Math.abs(value) > Limits.LARGEST_VALUE) {
            throw place.fault(Excerpt.quoted(word) + " is too large; the limit is 1e12.");
        }
        return value;
    }

    static boolean isNumber(String word) {
        return isDigits(word) || PLAIN.matcher(word).matches();
    }

    /** A fast path, since a matrix may hold millions of numbers. */
    private static boolean isDigits(String word) {
        for (int index = 0; index < word.length(); index++) {
            if (word.charAt(index) < '0' || word.charAt(index) > '9') {
                return false;
            }
        }
        return !word.isEmpty();
    }
}
