package tourlens.fleet.core;

import tourlens.method.Phase;
import tourlens.method.Term;
import tourlens.model.Unit;

/** What both fleet methods report in the same words. */
public final class FleetPhases {
    public static final Phase ELIMINATE = new Phase("eliminate", "Eliminate");
    public static final Phase SHORTEN = new Phase("shorten", "Shorten");

    public static final String NEEDS_FLEET = "It plans a fleet: the stops need demands, and the vehicles a capacity.";

    private FleetPhases() {}

    /** A benchmark's travel times are its distances. */
    public static Term travelTerm(Unit unit, double travel) {
        return Term.time(unit == Unit.PLAIN ? "Distance" : "Driving", travel);
    }
}
