package tourlens.io.table;

import java.util.Set;

/** What the {@code type} column says of a row. */
enum StopType {
    DEPOT,
    STOP,
    /** A word of the user's own, such as "café". The row is a drop-off. */
    OTHER;

    private static final Set<String> DEPOTS = Set.of(
            "depot", "station", "warehouse", "start", "origin", "lager", "deposito", "depo", "yes", "y", "true", "x");
    private static final Set<String> STOPS = Set.of("", "stop", "dropoff", "return", "unserved");

    static StopType of(String cell) {
        String word = Heading.of(cell).key();
        return DEPOTS.contains(word) ? DEPOT : STOPS.contains(word) ? STOP : OTHER;
    }

    /** Under a heading such as "Is depot", a tick marks the depot; under "Type" only a word for one does. */
    static boolean marksDepot(String heading, String cell) {
        boolean ticks = Heading.of(heading).key().endsWith("depot");
        return ticks ? of(cell) == DEPOT || cell.equals("1") : of(cell) == DEPOT && !cell.matches("(?i)yes|y|true|x");
    }
}
