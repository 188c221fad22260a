package tourlens.fleet.best;

import tourlens.model.Plan;

/** A plan that keeps every rule, with its length. */
record Scored(Plan plan, double length) {

    static Scored of(Draft draft) {
        return new Scored(draft.toPlan(), draft.length());
    }

    int vehicles() {
        return plan.routes().size();
    }
}
