package tourlens.fleet.core;

import tourlens.method.Phase;
import tourlens.method.Term;
import tourlens.model.Unit;

/** The phases and the terms that both fleet methods report. */
public final class FleetPhases {
    public static final Phase ELIMINATE = new Phase("eliminate", "Eliminate");
    public static final Phase SHORTEN = new Phase("shorten", "Shorten");

    private FleetPhases() {}

    /** A benchmark's travel times are its distances. */
    public static Term travelTerm(Unit unit, double travel) {
        return Term.time(unit == Unit.PLAIN ? "Distance" : "Driving", travel);
    }
}
