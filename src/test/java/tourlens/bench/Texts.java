package tourlens.bench;

import java.util.Locale;

/** How the benchmarks' tables write things. */
final class Texts {
    private Texts() {}

    static String decimals(int places, double value) {
        return String.format(Locale.ROOT, "%." + places + "f", value);
    }
}
