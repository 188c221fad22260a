package tourlens.io.file;

import tourlens.model.BadInputException;

/** The largest inputs that are read. They lie well above real use, and within a heap of 512 MB. */
public final class Limits {
    /** A matrix of this many stops takes 128 MB. */
    public static final int STOPS_PER_ROUTE = 4_000;

    /** For a text file that is read whole. The Amazon files are streamed and may be of any size. */
    public static final long TEXT_BYTES = 64L << 20;

    public static final int NESTING = 64;

    private Limits() {}

    /** Refuses a route before its matrix is allocated; {@code place} names the file and the route or line. */
    public static void checkStops(String place, long stops) {
        if (stops > STOPS_PER_ROUTE) {
            throw new BadInputException(place + ": " + stops + " stops are more than the limit of " + STOPS_PER_ROUTE
                    + " in one route. Split it into several.");
        }
    }
}
