package tourlens.traffic.best;

import tourlens.method.Step;
import tourlens.method.Term;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Schedule;
import tourlens.model.Unit;

/**
 * How a tour does on the true times. Less lateness counts first, then an earlier return, then less driving.
 *
 * @param finish from the departure until the vehicle is back
 */
public record TourCost(double late, double finish, double drive) {
    /** Smaller differences are rounding. */
    public static final double TOLERANCE = 1e-7;

    public static TourCost of(Problem problem, int[] order) {
        Schedule schedule = Schedule.of(problem, Plan.tour(order));
        return new TourCost(schedule.late(), schedule.finish(), schedule.travel());
    }

    public boolean beats(TourCost other) {
        if (Math.abs(late - other.late) > TOLERANCE) {
            return late < other.late;
        }
        return Math.abs(finish - other.finish) > TOLERANCE ? finish < other.finish : drive < other.drive - TOLERANCE;
    }

    /** Such as "4 h 5 min", with the lateness if there is any. */
    public String inWords(Unit unit) {
        return unit.duration(finish) + (late > 0 ? ", " + unit.duration(late) + " late" : "");
    }

    /** What this outcome gains on a worse one. */
    String gainOn(TourCost worse, Unit unit) {
        if (worse.late - late > TOLERANCE) {
            return unit.duration(worse.late - late) + " less lateness";
        }
        return worse.finish - finish > TOLERANCE
                ? "back " + unit.duration(worse.finish - finish) + " sooner"
                : unit.duration(worse.drive - drive) + " less driving";
    }

    public Step measure(Step step) {
        return step.measuring(Term.time("Duration", finish), Term.time("Late", late));
    }
}
