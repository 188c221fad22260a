package tourlens.traffic;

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
record Outcome(double late, double finish, double drive) {
    /** Smaller differences are rounding. */
    static final double NOISE = 1e-7;

    static Outcome of(Problem problem, int[] order) {
        Schedule schedule = Schedule.of(problem, Plan.tour(order));
        return new Outcome(schedule.late(), schedule.finish(), schedule.travel());
    }

    boolean beats(Outcome other) {
        if (Math.abs(late - other.late) > NOISE) {
            return late < other.late;
        }
        return Math.abs(finish - other.finish) > NOISE ? finish < other.finish : drive < other.drive - NOISE;
    }

    /** Such as "4 h 5 min", with the lateness if there is any. */
    String inWords(Unit unit) {
        return unit.duration(finish) + (late > 0 ? ", " + unit.duration(late) + " late" : "");
    }

    /** What this outcome gains on a worse one. */
    String gainOn(Outcome worse, Unit unit) {
        if (worse.late - late > NOISE) {
            return unit.duration(worse.late - late) + " less lateness";
        }
        return worse.finish - finish > NOISE
                ? "back " + unit.duration(worse.finish - finish) + " sooner"
                : unit.duration(worse.drive - drive) + " less driving";
    }

    Step measure(Step step) {
        return step.measuring(Term.time("Duration", finish), Term.time("Late", late));
    }
}
