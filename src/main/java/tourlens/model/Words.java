package tourlens.model;

import java.util.Locale;

/** Wording that sentences of every package need. */
public final class Words {
    private Words() {}

    /** Such as "1 stop" or "2,000 stops". */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }
}
