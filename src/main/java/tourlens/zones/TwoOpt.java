package tourlens.zones;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import tourlens.method.Mark;
import tourlens.method.Phase;
import tourlens.method.Step;
import tourlens.method.Steps;
import tourlens.model.Words;

/** Section 3.3.2: reverses the segment of the zone tour that gains most by equation 4, until none gains. */
final class TwoOpt {
    /** The paper's threshold of significance, which it leaves open: anything beyond rounding. */
    static final double LEAST_GAIN = 1e-6;

    /** Reverses the zones at these positions, and those between. */
    record Reversal(int first, int last) {}

    private final Weights weights;
    private final WorkLimit workLimit;
    private final Steps steps;

    TwoOpt(Weights weights, WorkLimit workLimit, Steps steps) {
        this.weights = weights;
        this.workLimit = workLimit;
        this.steps = steps;
    }

    ZoneTour improve(ZoneTour start, Phase phase) {
        // Equation 4 switches formula from move to move, so a sequence of gains can cycle.
        Set<ZoneTour> seen = new HashSet<>(Set.of(start));
        ZoneTour tour = start;
        while (true) {
            ZoneTour before = tour;
            Reversal move = best(before).orElse(null);
            if (move == null) {
                return end(
                        before,
                        phase,
                        workLimit.isSpent()
                                ? "The search is cut short here"
                                : "No reversal gains anything at these weights");
            }
            ZoneTour after = before.reversed(move.first(), move.last());
            if (!seen.add(after)) {
                return end(before, phase, "The best reversal leads back to an earlier tour, so 2-opt ends");
            }
            steps.add(() -> step(phase, before, move, after));
            tour = after;
        }
    }

    Optional<Reversal> best(ZoneTour tour) {
        Zones zones = tour.zones();
        Reversal best = null;
        double least = -LEAST_GAIN;
        for (int first = 1; first < tour.last() && workLimit.allows(tour.last() - first); first++) {
            int before = tour.at(first - 1);
            int head = tour.at(first);
            // Times are asymmetric, so the arcs inside the segment change too. Its zone changes stay as they are.
            double inside = 0;
            for (int last = first + 1; last <= tour.last(); last++) {
                int tail = tour.at(last);
                int after = tour.at(last + 1);
                inside += zones.time(tail, tour.at(last - 1)) - zones.time(tour.at(last - 1), tail);
                double change = change(
                        inside
                                + zones.time(before, tail)
                                + zones.time(head, after)
                                - zones.time(before, head)
                                - zones.time(tail, after),
                        zones.superZoneChange(before, tail)
                                + zones.superZoneChange(head, after)
                                - zones.superZoneChange(before, head)
                                - zones.superZoneChange(tail, after),
                        zones.subZoneChange(before, tail)
                                + zones.subZoneChange(head, after)
                                - zones.subZoneChange(before, head)
                                - zones.subZoneChange(tail, after));
                if (change < least) {
                    least = change;
                    best = new Reversal(first, last);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Equation 4. */
    private double change(double longer, int moreSuperZoneChanges, int moreSubZoneChanges) {
        double weight = moreSuperZoneChanges != 0 ? weights.superZoneWeight() : weights.subZoneWeight();
        int moreChanges = moreSuperZoneChanges != 0 ? moreSuperZoneChanges : moreSubZoneChanges;
        return (1 - weight) * longer + weight * weights.changeCost() * moreChanges;
    }

    private ZoneTour end(ZoneTour tour, Phase phase, String reason) {
        steps.add(() -> tour.step(
                phase,
                reason + ": " + tour.zones().duration(tour.time()) + ", with "
                        + Words.count(tour.superZoneChanges(), "super-zone change") + " and "
                        + Words.count(tour.subZoneChanges(), "sub-zone change") + "."));
        return tour;
    }

    private static Step step(Phase phase, ZoneTour before, Reversal move, ZoneTour after) {
        Zones zones = before.zones();
        int head = before.at(move.first());
        int tail = before.at(move.last());
        int ahead = before.at(move.first() - 1);
        int behind = before.at(move.last() + 1);
        return after.step(
                        phase,
                        "Reversed " + zones.name(head) + " to " + zones.name(tail) + ": "
                                + TourDifference.inWords(before, after) + ".")
                .marking(
                        new Mark.ZoneArc(ahead, head, Mark.Change.REMOVED),
                        new Mark.ZoneArc(tail, behind, Mark.Change.REMOVED),
                        new Mark.ZoneArc(ahead, tail, Mark.Change.ADDED),
                        new Mark.ZoneArc(head, behind, Mark.Change.ADDED));
    }
}
