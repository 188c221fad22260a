package tourlens.method;

import java.util.List;
import tourlens.measure.Faults;
import tourlens.measure.Figures;
import tourlens.measure.Unserved;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Schedule;

/**
 * A solution, judged independently of the search that found it.
 *
 * @param problem as it was solved: with the user's departure, congestion and capacity
 * @param method the method's name, or a word for where the plan came from
 * @param faults the rules that the plan breaks, as sentences
 * @param seconds the time spent solving
 */
public record Result(
        Problem problem, String method, Solution solution, Figures figures, List<String> faults, double seconds) {

    public Result {
        faults = List.copyOf(faults);
    }

    public static Result judging(
            Problem problem, String method, Solution solution, boolean hardWindows, double seconds) {
        Plan plan = solution.plan();
        return new Result(
                problem, method, solution, Figures.of(problem, plan), Faults.of(problem, plan, hardWindows), seconds);
    }

    public Plan plan() {
        return solution.plan();
    }

    public Schedule schedule() {
        return Schedule.of(problem, plan());
    }

    /** The customers that are left out, with their reasons. Tries each in every route, so ask once. */
    public List<Unserved> unserved() {
        return Unserved.of(problem, plan());
    }

    public boolean feasible() {
        return faults.isEmpty();
    }
}
