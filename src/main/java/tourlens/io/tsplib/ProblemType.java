package tourlens.io.tsplib;

/** The values of {@code TYPE} that are read. A fleet's rules come from the file's sections, whatever its type. */
enum ProblemType {
    TSP,
    ATSP,
    CVRP,
    ACVRP,
    DCVRP,
    OVRP,
    VRPTW,
    CVRPTW,
    HFVRP,
    HFVRPTW,
    MDVRP,
    MDVRPTW,
    MTVRP,
    MTVRPTW,
    MTVRPTWR,
    PCVRP,
    PCVRPTW,
    SDVRPTW,
    VRPSPD;

    boolean hasFleet() {
        return this != TSP && this != ATSP;
    }

    boolean hasWindows() {
        return name().contains("TW");
    }

    boolean hasOpenEnds() {
        return this == OVRP;
    }
}
