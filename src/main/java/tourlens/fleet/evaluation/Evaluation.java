package tourlens.fleet.evaluation;

/** What the evaluator found for one route. It is overwritten in place. */
final class Evaluation {
    /** Without penalties; infinite if a rule is broken that has no penalty. */
    double cost;

    double excessLoad;
    double timeWarp;
    /** The time that further stops could take without making the day longer. */
    double waiting;
    /** The load in the first dimension that comes from the depot, where the route has no reload. */
    double delivered;

    int customers;

    void set(Evaluation other) {
        cost = other.cost;
        excessLoad = other.excessLoad;
        timeWarp = other.timeWarp;
        waiting = other.waiting;
        delivered = other.delivered;
        customers = other.customers;
    }

    double penalty(Penalties penalties) {
        return penalties.ofLoad(excessLoad) + penalties.ofTime(timeWarp);
    }

    boolean isOverloaded() {
        return excessLoad > Penalties.ROUNDING;
    }

    boolean isLate() {
        return timeWarp > Penalties.ROUNDING;
    }
}
