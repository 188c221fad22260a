package tourlens.fleet.elimination;

import tourlens.model.Plan;

/** The best plan so far: fewest vehicles, then least distance. */
final class Best {
    private Plan plan;
    private double distance;

    Best(Wall wall) {
        plan = wall.plan();
        distance = wall.distance();
    }

    /** Keeps the wall's plan if it is better, and says whether it was. */
    boolean consider(Wall wall) {
        int vehicles = wall.vehicles();
        if (vehicles > vehicles() || (vehicles == vehicles() && wall.distance() >= distance - Row.SLACK)) {
            return false;
        }
        plan = wall.plan();
        distance = wall.distance();
        return true;
    }

    Plan plan() {
        return plan;
    }

    int vehicles() {
        return plan.routes().size();
    }

    double distance() {
        return distance;
    }
}
