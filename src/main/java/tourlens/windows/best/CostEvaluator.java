package tourlens.windows.best;

import tourlens.windows.core.Objective;

/** What a unit of travel, of makespan and of lateness costs during a search. */
record CostEvaluator(double travel, double makespan, double late) {
    /** So high that no saving makes up for lateness. */
    private static final double HARD_PENALTY = 1e5;

    // Makespan alone is flat wherever the vehicle waits later on; shorter legs make room there.
    private static final double TRAVEL_BESIDE_MAKESPAN = 0.05;

    static CostEvaluator strict(Objective objective) {
        return objective == Objective.TRAVEL
                ? new CostEvaluator(1, 0, HARD_PENALTY)
                : new CostEvaluator(TRAVEL_BESIDE_MAKESPAN, 1, HARD_PENALTY);
    }

    /** The penalty is added to the makespan's weight, since time warp sets the clock back. */
    CostEvaluator withLate(double penalty) {
        return new CostEvaluator(travel, makespan, makespan + penalty);
    }

    double of(double travelTime, double makespanTime, double lateTime) {
        return travel * travelTime + makespan * makespanTime + late * lateTime;
    }

    double of(SearchTour tour) {
        return of(tour.travel(), tour.makespan(), tour.late());
    }
}
