package tourlens;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Spoils a file's text as a cut-off download or a slip in an editor would. */
public final class Damage {
    private static final List<String> SLIPS = List.of(
            "",
            "\"",
            ",",
            "\n",
            "{",
            "}",
            "[",
            "]",
            ":",
            "-",
            "0",
            "null",
            "1e999",
            "NaN",
            "99999999999",
            "\0",
            "[]",
            "{}");
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[\\w.-]+|\\S");

    private Damage() {}

    /** Cuts it off, or replaces one to three of its words, numbers or marks. */
    public static String to(String whole, Random random) {
        if (random.nextInt(8) == 0) {
            return whole.substring(0, random.nextInt(whole.length()));
        }
        String text = whole;
        for (int slips = 1 + random.nextInt(3); slips > 0; slips--) {
            List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
            MatchResult token = tokens.get(random.nextInt(tokens.size()));
            text = text.substring(0, token.start())
                    + SLIPS.get(random.nextInt(SLIPS.size()))
                    + text.substring(token.end());
        }
        return text;
    }
}
