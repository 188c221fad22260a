package tourlens.io.table.stops;

import java.util.Set;
import tourlens.io.table.Heading;

/** What the {@code type} column says of a row. */
final class StopType {
    private static final Set<String> DEPOTS =
            Set.of("depot", "station", "warehouse", "start", "origin", "lager", "deposito", "depo");
    private static final Set<String> OTHERS = Set.of("", "stop", "dropoff", "return", "unserved");
    private static final Set<String> TICKS = Set.of("yes", "y", "true", "x", "1");

    private StopType() {}

    /** Whether it is a word of the user's own, such as "café", which an export has to keep. */
    static boolean isOwnWord(String cell) {
        String word = Heading.of(cell).key();
        return !DEPOTS.contains(word) && !OTHERS.contains(word);
    }

    /** Under a heading such as "Is depot", a tick will do. */
    static boolean marksDepot(String heading, String cell) {
        String word = Heading.of(cell).key();
        return DEPOTS.contains(word)
                || (TICKS.contains(word) && Heading.of(heading).key().endsWith("depot"));
    }
}
