package tourlens.fleet.core;

import tourlens.method.Step;
import tourlens.method.Term;
import tourlens.model.Plan;
import tourlens.model.Unit;

/** A plan with its length. */
public record Scored(Plan plan, double length) {
    public int vehicles() {
        return plan.routes().size();
    }

    /** The step, with this plan's figures as the objective. */
    public Step measuring(Step step) {
        return step.measuring(Term.number("Vehicles", vehicles()), Term.time("Distance", length));
    }

    /** Such as "3 vehicles and 2 h 41 min of travel". */
    public String summary(Unit unit) {
        return vehicles() + (vehicles() == 1 ? " vehicle" : " vehicles") + " and " + unit.duration(length)
                + " of travel";
    }
}
