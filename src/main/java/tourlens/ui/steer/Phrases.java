package tourlens.ui.steer;

import tourlens.edit.Move;
import tourlens.model.Problem;
import tourlens.model.Schedule;
import tourlens.ui.plan.Wording;

/** How moves and their costs are put into words. */
final class Phrases {
    private Phrases() {}

    /** Money where the input has costs, and otherwise the driving time that stands in for it. */
    static String cost(Problem problem, double value) {
        return problem.hasCosts()
                ? Wording.cost(value).replace('-', '−')
                : problem.unit().duration(value);
    }

    static String change(Problem problem, double value) {
        String size = cost(problem, Math.abs(value));
        return (size.equals(cost(problem, 0)) ? "±" : value > 0 ? "+" : "−") + size;
    }

    static String vehicle(Problem problem, int vehicle) {
        return Wording.vehicle(problem.vehicle(vehicle).name());
    }

    /** Such as "after SO-1044, at 10:32". */
    static String place(Problem problem, Move move, int stop) {
        return Schedule.trip(problem, move.vehicle(), move.plan().route(move.vehicle())).visits().stream()
                .filter(visit -> visit.stop() == stop)
                .findFirst()
                .map(visit -> (move.plan().route(move.vehicle()).size() == 1
                                ? "as its only stop"
                                : move.plan().route(move.vehicle()).stop(0) == stop
                                        ? "first"
                                        : "after " + problem.stop(visit.from()).id())
                        + ", at " + problem.unit().moment(visit.start()))
                .orElse("");
    }

    /** A rule that a move breaks, under a heading that already names its vehicle. */
    static String rule(Problem problem, Move move, String broken) {
        String subject = vehicle(problem, move.vehicle()) + " ";
        String rest =
                broken.startsWith(subject) ? broken.substring(subject.length()).replaceFirst("^is ", "") : "";
        return rest.isEmpty() ? broken : Character.toUpperCase(rest.charAt(0)) + rest.substring(1);
    }

    static String firstRule(Problem problem, Move move) {
        int more = move.broken().size() - 1;
        return rule(problem, move, move.broken().get(0)) + (more > 0 ? ", and " + more + " more" : "");
    }
}
