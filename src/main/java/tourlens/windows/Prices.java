package tourlens.windows;

/** What a unit of travel, of makespan and of lateness costs during a search. */
record Prices(double travel, double makespan, double late) {
    /** So dear that no saving makes up for lateness. */
    private static final double FORBIDDING = 1e5;

    // Makespan alone is flat wherever the vehicle waits later on; shorter trips make room there.
    private static final double TRAVEL_BESIDE_MAKESPAN = 0.05;

    static Prices strict(Objective objective) {
        return objective == Objective.TRAVEL
                ? new Prices(1, 0, FORBIDDING)
                : new Prices(TRAVEL_BESIDE_MAKESPAN, 1, FORBIDDING);
    }

    /** The price comes on top of the makespan's, since an overrun sets the clock back. */
    Prices withLate(double price) {
        return new Prices(travel, makespan, makespan + price);
    }

    double of(double travelTime, double makespanTime, double lateTime) {
        return travel * travelTime + makespan * makespanTime + late * lateTime;
    }

    double of(Tour tour) {
        return of(tour.travel(), tour.makespan(), tour.late());
    }
}
