package tourlens.fleet.evaluation;

/**
 * The prices at which a search may break rules for a while.
 *
 * @param perExcessLoad for each unit of the first dimension; the others are scaled to it
 * @param perTimeWarp also for each unit of time over a limit on the day
 */
public record Penalties(double perExcessLoad, double perTimeWarp) {
    /** No rule may be broken. */
    public static final Penalties HARD = new Penalties(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Well within the schedule's tolerance, so that what passes here passes there. */
    static final double ROUNDING = 1e-7;

    double ofLoad(double excessLoad) {
        return excessLoad > ROUNDING ? perExcessLoad * excessLoad : 0;
    }

    double ofTime(double timeWarp) {
        return timeWarp > ROUNDING ? perTimeWarp * timeWarp : 0;
    }
}
