package tourlens.fleet.evaluation;

/** What makes one plan better than another, once both serve as much of what must be served. */
public enum Objective {
    FEWEST_VEHICLES,
    LEAST_COST;

    private static final double LEAST_GAIN = 1e-10;

    public boolean prefers(Candidate one, Candidate other) {
        return prefers(one.missed(), one.vehicles(), one.cost(), other);
    }

    public boolean prefers(double missed, int vehicles, double cost, Candidate other) {
        if (missed != other.missed()) {
            return missed < other.missed();
        }
        return (this == FEWEST_VEHICLES && vehicles != other.vehicles())
                ? vehicles < other.vehicles()
                : cost < other.cost() * (1 - LEAST_GAIN);
    }
}
