package tourlens.io.tsplib;

/** The values of {@code TYPE} that are read. */
enum Kind {
    TSP,
    ATSP,
    CVRP,
    ACVRP,
    VRPTW,
    CVRPTW;

    boolean hasFleet() {
        return this != TSP && this != ATSP;
    }

    boolean hasWindows() {
        return this == VRPTW || this == CVRPTW;
    }
}
