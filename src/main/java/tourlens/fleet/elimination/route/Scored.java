package tourlens.fleet.elimination.route;

import tourlens.fleet.core.FleetPhases;
import tourlens.method.Step;
import tourlens.method.Term;
import tourlens.model.Plan;
import tourlens.model.Unit;
import tourlens.model.Words;

/** A plan with its length. */
public record Scored(Plan plan, double length) {
    public int vehicles() {
        return plan.routes().size();
    }

    /** The step, with this plan's figures as the objective. */
    public Step measuring(Step step, Unit unit) {
        return step.measuring(Term.number("Vehicles", vehicles()), FleetPhases.travelTerm(unit, length));
    }

    /** Such as "3 vehicles and 2 h 41 min of travel". */
    public String summary(Unit unit) {
        return Words.count(vehicles(), "vehicle") + " and " + unit.duration(length) + " of travel";
    }
}
