package tourlens.ui.steer;

import java.util.Locale;
import tourlens.edit.Move;
import tourlens.model.Problem;
import tourlens.model.Schedule;

/** How moves and their costs are put into words. */
final class Phrases {
    private Phrases() {}

    /** Money where the input has costs, and otherwise the driving time that stands in for it. */
    static String cost(Problem problem, double value) {
        return problem.hasCosts()
                ? String.format(Locale.ROOT, "%,.2f", value).replace('-', '−')
                : problem.unit().duration(value);
    }

    static String change(Problem problem, double value) {
        String size = cost(problem, Math.abs(value));
        return (size.equals(cost(problem, 0)) ? "±" : value > 0 ? "+" : "−") + size;
    }

    static String vehicle(Problem problem, int vehicle) {
        return Move.title(problem.vehicle(vehicle));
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

    /** A broken rule without the vehicle's name, for a line that already has it. */
    static String rule(Problem problem, Move move) {
        String name = vehicle(problem, move.vehicle()) + " ";
        String first = move.broken().get(0);
        int more = move.broken().size() - 1;
        return (first.startsWith(name) ? first.substring(name.length()) : first)
                + (more > 0 ? ", and " + more + " more" : "");
    }
}
