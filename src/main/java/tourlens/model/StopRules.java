package tourlens.model;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * What a stop asks of a fleet beyond one demand and one time window. Start from {@link #NONE}.
 *
 * @param pair the label that the two ends of a pair share; empty for other stops
 * @param furtherDemand what is delivered in the dimensions after the first; set it by {@link Stop#withDelivery}
 * @param pickup what is taken on board: for the depot, or for the other end of a pair
 * @param windows two or more in order, or none if the stop's one window says all; set them by {@link Stop#withWindows}
 * @param skills a vehicle must have them all
 * @param release the goods cannot leave the depot before this time
 * @param setup added to the service unless the vehicle comes from a stop at the same place
 * @param priority from 0 up; where not all stops fit, the sum of the served stops' priorities comes first
 * @param penalty the price of leaving the stop out (its prize); infinite if it must be served
 */
public record StopRules(
        Kind kind,
        String pair,
        Load furtherDemand,
        Load pickup,
        List<TimeWindow> windows,
        Set<String> skills,
        double release,
        double setup,
        int priority,
        double penalty) {
    public static final StopRules NONE = new StopRules(
            Kind.CUSTOMER,
            "",
            Load.NONE,
            Load.NONE,
            List.of(),
            Set.of(),
            Double.NEGATIVE_INFINITY,
            0,
            0,
            Double.POSITIVE_INFINITY);

    public enum Kind {
        /** Its delivery comes from a depot, and its pickup goes to one. */
        CUSTOMER,
        /** Where vehicles start, end or reload. Stop 0 is a depot whatever its kind. */
        DEPOT,
        /** Its pickup goes to the pair's other end, later and on the same vehicle. */
        PAIR_PICKUP,
        /** Its delivery is what the pair's other end picked up. */
        PAIR_DELIVERY
    }

    public StopRules {
        windows = List.copyOf(windows);
        skills = Collections.unmodifiableSet(new TreeSet<>(skills));
        if (pair.isEmpty() == (kind == Kind.PAIR_PICKUP || kind == Kind.PAIR_DELIVERY)) {
            throw new IllegalArgumentException("The ends of a pair have a label, and no other stop has");
        }
    }

    public boolean isOptional() {
        return Double.isFinite(penalty);
    }

    public StopRules asDepot() {
        return as(Kind.DEPOT, "");
    }

    /** With the pair's label for one of its ends, and otherwise with an empty one. */
    public StopRules as(Kind newKind, String newPair) {
        return new StopRules(
                newKind, newPair, furtherDemand, pickup, windows, skills, release, setup, priority, penalty);
    }

    StopRules withFurtherDemand(Load newFurtherDemand) {
        return new StopRules(kind, pair, newFurtherDemand, pickup, windows, skills, release, setup, priority, penalty);
    }

    public StopRules withPickup(Load newPickup) {
        return new StopRules(kind, pair, furtherDemand, newPickup, windows, skills, release, setup, priority, penalty);
    }

    StopRules withWindows(List<TimeWindow> newWindows) {
        return new StopRules(kind, pair, furtherDemand, pickup, newWindows, skills, release, setup, priority, penalty);
    }

    public StopRules withSkills(Set<String> newSkills) {
        return new StopRules(kind, pair, furtherDemand, pickup, windows, newSkills, release, setup, priority, penalty);
    }

    public StopRules withRelease(double newRelease) {
        return new StopRules(kind, pair, furtherDemand, pickup, windows, skills, newRelease, setup, priority, penalty);
    }

    public StopRules withSetup(double newSetup) {
        return new StopRules(kind, pair, furtherDemand, pickup, windows, skills, release, newSetup, priority, penalty);
    }

    public StopRules withPriority(int newPriority) {
        return new StopRules(kind, pair, furtherDemand, pickup, windows, skills, release, setup, newPriority, penalty);
    }

    public StopRules withPenalty(double newPenalty) {
        return new StopRules(kind, pair, furtherDemand, pickup, windows, skills, release, setup, priority, newPenalty);
    }
}
