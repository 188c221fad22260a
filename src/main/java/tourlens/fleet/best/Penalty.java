package tourlens.fleet.best;

/** What broken rules cost: a price for each unit of warp, and one for each unit of load over the capacity. */
final class Penalty {
    double perWarp;
    private final double perLoad;

    Penalty(double perWarp, double perLoad) {
        this.perWarp = perWarp;
        this.perLoad = perLoad;
    }

    double of(Vehicle vehicle) {
        return of(vehicle, vehicle.warp(), vehicle.load());
    }

    /** The penalty that the vehicle would have with this warp and load. */
    double of(Vehicle vehicle, double warp, double load) {
        return perWarp * warp + perLoad * vehicle.overload(load);
    }
}
