package tourlens.io.export;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tourlens.method.Result;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.Visit;

/**
 * One line of an export: a vehicle at a stop.
 *
 * @param vehicle from 1; 0 for a stop that the plan leaves out
 * @param sequence 0 at the depot, then from 1
 * @param visit null at the start, and for a stop that is left out
 */
record Call(
        Problem problem,
        Kind kind,
        int vehicle,
        int sequence,
        Stop stop,
        @Nullable Visit visit) {
    enum Kind {
        DEPOT,
        STOP,
        RETURN,
        UNSERVED
    }

    /** Vehicle after vehicle, then the stops that are left out. */
    static List<Call> all(Result result) {
        return Stream.concat(
                        Round.all(result).stream().flatMap(round -> round.calls().stream()), unserved(result).stream())
                .toList();
    }

    /** Each stop once, for a map. */
    static List<Call> places(Result result) {
        return all(result).stream()
                .filter(call -> call.kind != Kind.RETURN && (call.kind != Kind.DEPOT || call.vehicle == 1))
                .toList();
    }

    static List<Call> unserved(Result result) {
        Problem problem = result.problem();
        Set<Integer> served = result.plan().stops().boxed().collect(Collectors.toSet());
        return IntStream.range(1, problem.size())
                .filter(stop -> !served.contains(stop))
                .mapToObj(stop -> new Call(problem, Kind.UNSERVED, 0, 0, problem.stop(stop), null))
                .toList();
    }

    /** What a person calls the stop. */
    String label() {
        return stop.name().isEmpty() ? stop.id() : stop.name();
    }

    boolean isLate() {
        return visit != null && visit.late() > 0;
    }

    /** The depot's window opens at the departure, as in a stop table. */
    double windowStart() {
        return switch (kind) {
            case DEPOT -> problem.departure();
            case RETURN -> Double.NEGATIVE_INFINITY;
            case STOP, UNSERVED -> stop.window().start();
        };
    }

    /** NaN where there is none. */
    double leave() {
        return switch (kind) {
            case DEPOT -> problem.departure();
            case STOP -> ofVisit(Visit::leave);
            case RETURN, UNSERVED -> Double.NaN;
        };
    }

    /** NaN without a visit. */
    double ofVisit(ToDoubleFunction<Visit> figure) {
        return visit == null ? Double.NaN : figure.applyAsDouble(visit);
    }
}
