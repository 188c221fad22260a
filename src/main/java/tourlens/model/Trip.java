package tourlens.model;

import java.util.Collections;
import java.util.List;

/**
 * One vehicle's scheduled route: a visit for each stop and reload, then one for its end.
 *
 * @param load the most that is on board at any time, in the first dimension
 * @param legs one for each visit
 * @param cost 0 for a vehicle that is not used
 */
public record Trip(
        List<Visit> visits, double load, Vehicle vehicle, List<Leg> legs, List<TakenBreak> breaks, double cost) {
    /** The length of the drive to a visit, and what is on board along it. */
    public record Leg(double distance, Load load) {}

    /**
     * A break as it is scheduled.
     *
     * @param visit the index of the visit on whose leg it is taken
     * @param driven how long the vehicle has driven along that leg by then
     * @param waiting for its window to open, just before its start
     * @param late how long after its window's end it starts
     */
    public record TakenBreak(Break rule, int visit, double driven, double waiting, double start, double late) {
        public double end() {
            return start + rule.duration();
        }
    }

    public Trip {
        visits = List.copyOf(visits);
        legs = List.copyOf(legs);
        breaks = List.copyOf(breaks);
    }

    public Trip(List<Visit> visits, double load) {
        this(
                visits,
                load,
                Vehicle.named("1"),
                Collections.nCopies(visits.size(), new Leg(0, Load.of(load))),
                List.of(),
                0);
    }

    public boolean isUsed() {
        return visits.size() > 1;
    }

    public double departure() {
        return visits.get(0).depart();
    }

    /** When the vehicle is back at the depot, on the problem's clock. */
    public double end() {
        return visits.get(visits.size() - 1).arrive();
    }

    /** The paid time, from leaving to returning. */
    public double duration() {
        return end() - departure();
    }

    /** The time spent driving. */
    public double travel() {
        return visits.stream().mapToDouble(Visit::drive).sum();
    }

    public double distance() {
        return legs.stream().mapToDouble(Leg::distance).sum();
    }

    /** What is on board along the leg of this visit. */
    public Load loadBefore(int visit) {
        return legs.get(visit).load();
    }

    /** The most that is on board at any time, in each dimension. */
    public Load peakLoad() {
        return legs.stream().map(Leg::load).reduce(Load.NONE, Load::max);
    }
}
