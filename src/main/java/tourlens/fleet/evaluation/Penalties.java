package tourlens.fleet.evaluation;

/**
 * The prices at which a search may break rules for a while.
 *
 * @param perExcessLoad for each unit of the first dimension; the others are scaled to it
 * @param perTimeWarp also for each unit of time over a limit on the day
 * @param steepness by what share each unit of excess load raises its price, so that no route takes over another whole
 */
public record Penalties(double perExcessLoad, double perTimeWarp, double steepness) {
    /** No rule may be broken. */
    public static final Penalties HARD = new Penalties(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Well within the schedule's tolerance, so that what passes here passes there. */
    static final double ROUNDING = 1e-7;

    public Penalties(double perExcessLoad, double perTimeWarp) {
        this(perExcessLoad, perTimeWarp, 0);
    }

    double ofLoad(double excessLoad) {
        return excessLoad > ROUNDING ? perExcessLoad * excessLoad * (1 + steepness * excessLoad) : 0;
    }

    double ofTime(double timeWarp) {
        return timeWarp > ROUNDING ? perTimeWarp * timeWarp : 0;
    }
}
