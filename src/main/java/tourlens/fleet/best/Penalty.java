package tourlens.fleet.best;

/** What broken rules cost: a price for each unit of warp, and 1 for each unit of load over the capacity. */
record Penalty(double perWarp) {
    /** For asking whether a rule is broken at all, and where neither rule is known to be the harder. */
    static final Penalty EVEN = new Penalty(1);

    double of(Vehicle vehicle) {
        return of(vehicle, vehicle.warp(), vehicle.load());
    }

    /** The penalty that the vehicle would have with this warp and load. */
    double of(Vehicle vehicle, double warp, double load) {
        return perWarp * warp + vehicle.overload(load);
    }
}
