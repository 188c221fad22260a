package tourlens.io.file;

import java.util.regex.Pattern;

/** Numbers as the benchmark formats write them. */
public final class Numerals {
    // Java would also take "NaN", "0x1p3" and "1d".
    private static final Pattern PLAIN = Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");

    private Numerals() {}

    /** Whether the word is digits, with at most a sign, a decimal point and an exponent. */
    public static boolean isPlain(String word) {
        return PLAIN.matcher(word).matches();
    }
}
