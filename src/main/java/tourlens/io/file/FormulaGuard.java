package tourlens.io.file;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running a CSV cell as a formula, by an apostrophe in front that reading takes off again. */
public final class FormulaGuard {
    // Text that already looks guarded gets one more apostrophe, so that it too comes back as it was.
    private static final Pattern RISKY = Pattern.compile("['\\s]*+[=+\\-@＝＋－＠]");
    private static final Pattern NUMBER = Pattern.compile("-\\d++([.,]\\d++)?");

    private FormulaGuard() {}

    public static String add(String text) {
        return RISKY.matcher(text).lookingAt() && !NUMBER.matcher(text).matches() ? "'" + text : text;
    }

    public static String remove(String cell) {
        return cell.startsWith("'") && RISKY.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
