package tourlens.io.vroom;

import java.util.Locale;
import tourlens.model.Problem;
import tourlens.model.StopRules;

/** What a vehicle does at a stop. Each type has ids of its own. */
enum StepType {
    JOB,
    PICKUP,
    DELIVERY,
    /** Not one of VROOM's, and never in the solution of a VROOM problem. */
    RELOAD;

    static StepType of(Problem problem, int stop) {
        if (problem.isDepot(stop)) {
            return RELOAD;
        }
        StopRules.Kind kind = problem.stop(stop).rules().kind();
        return kind == StopRules.Kind.PAIR_PICKUP ? PICKUP : kind == StopRules.Kind.PAIR_DELIVERY ? DELIVERY : JOB;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Before an id that a task of another type may have too. */
    String prefix() {
        return word() + "-";
    }
}
