package tourlens.windows;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import tourlens.model.Problem;

/** Equations 0 to 4 of Giovanardi and Brighenti, on narrowed windows and with the least valid M for each arc. */
final class IntegerModel {
    final CpModel model = new CpModel();
    final Ticks ticks;

    private final Day day;
    private final Reach reach;
    private final List<Arc> arcs = new ArrayList<>();
    /** β in the report, from the departure. The depot's is the time of return. */
    private final List<IntVar> starts = new ArrayList<>();

    private final long[] earliest;
    private final long[] latest;

    /** x in the report. */
    private record Arc(int from, int to, BoolVar used) {}

    /** Every stop must be within reach. */
    IntegerModel(Day day, Objective objective) {
        this.day = day;
        reach = new Reach(day);
        double horizon = horizon();
        ticks = Ticks.suiting(day, horizon);
        earliest = new long[day.size];
        latest = new long[day.size];
        for (int stop = 0; stop < day.size; stop++) {
            earliest[stop] = ticks.of(reach.earliest[stop] - day.departure);
            latest[stop] = ticks.of(Math.min(horizon, reach.latest[stop] - day.departure));
            starts.add(model.newIntVar(earliest[stop], latest[stop], ""));
        }
        addArcs();
        visitEachStopOnce();
        arcs.forEach(this::passTimeAlong);
        minimise(objective);
    }

    int arcCount() {
        return arcs.size();
    }

    /** Hands a punctual tour to the solver as its first solution. */
    void startFrom(int[] dropOffs) {
        int[] next = successors(dropOffs);
        arcs.forEach(arc -> model.addHint(arc.used(), next[arc.from()] == arc.to()));
        long clock = 0;
        int at = Problem.DEPOT;
        do {
            clock = Math.max(earliest[next[at]], clock + leg(at, next[at]));
            at = next[at];
            model.addHint(starts.get(at), clock);
        } while (at != Problem.DEPOT);
    }

    /** Rules out a tour that is punctual only in rounded times. */
    void forbid(int[] dropOffs) {
        int[] next = successors(dropOffs);
        model.addBoolOr(arcs.stream()
                .filter(arc -> next[arc.from()] == arc.to())
                .map(arc -> arc.used().not())
                .toList());
    }

    int[] tour(Predicate<Literal> isTrue) {
        int[] next = new int[day.size];
        arcs.stream().filter(arc -> isTrue.test(arc.used())).forEach(arc -> next[arc.from()] = arc.to());
        return IntStream.iterate(next[Problem.DEPOT], stop -> next[stop])
                .limit(day.size - 1)
                .toArray();
    }

    /** No tour lasts longer. */
    private double horizon() {
        double horizon = Arrays.stream(day.opens).max().orElseThrow() - day.departure + 1;
        for (int stop = 0; stop < day.size; stop++) {
            int from = stop;
            horizon += IntStream.range(0, day.size)
                    .mapToDouble(to -> day.leg(from, to))
                    .max()
                    .orElseThrow();
        }
        return horizon;
    }

    private void addArcs() {
        for (int from = 0; from < day.size; from++) {
            for (int to = 0; to < day.size; to++) {
                if (from != to && earliest[from] + leg(from, to) <= latest[to] && !hasStopBetween(from, to)) {
                    arcs.add(new Arc(from, to, model.newBoolVar("")));
                }
            }
        }
    }

    private boolean hasStopBetween(int from, int to) {
        for (int stop = 1; stop < day.size; stop++) {
            if (stop != from && stop != to && mustPrecede(from, stop) && mustPrecede(stop, to)) {
                return true;
            }
        }
        return false;
    }

    private boolean mustPrecede(int first, int second) {
        return first == Problem.DEPOT
                || second == Problem.DEPOT
                || earliest[second] + ticks.of(day.service[second]) > latest[first];
    }

    /** Equations 1 and 2. The circuit rules out the loops that equation 3 misses where trips take no time. */
    private void visitEachStopOnce() {
        CircuitConstraint circuit = model.addCircuit();
        arcs.forEach(arc -> circuit.addArc(arc.from(), arc.to(), arc.used()));
        IntStream.range(0, day.size).forEach(stop -> {
            useExactlyOne(arc -> arc.to() == stop);
            useExactlyOne(arc -> arc.from() == stop);
        });
    }

    private void useExactlyOne(Predicate<Arc> among) {
        model.addExactlyOne(arcs.stream().filter(among).<Literal>map(Arc::used).toList());
    }

    /** Equation 3: β(to) − β(from) − M·x ≥ c − M. */
    private void passTimeAlong(Arc arc) {
        boolean setsOut = arc.from() == Problem.DEPOT;
        long leg = leg(arc.from(), arc.to());
        long bigM = latestArrival(arc) - earliest[arc.to()];
        if (bigM > 0) {
            LinearExprBuilder gap =
                    LinearExpr.newBuilder().add(starts.get(arc.to())).addTerm(arc.used(), -bigM);
            model.addGreaterOrEqual(setsOut ? gap : gap.addTerm(starts.get(arc.from()), -1), leg - bigM);
        }
    }

    /** Equation 0, or the time of return. */
    private void minimise(Objective objective) {
        LinearExprBuilder travel = LinearExpr.newBuilder();
        arcs.forEach(arc -> travel.addTerm(arc.used(), ticks.of(day.travel(arc.from(), arc.to()))));
        if (objective == Objective.TRAVEL) {
            model.minimize(travel);
            return;
        }
        // Implied by equation 3, but far stronger while x is fractional.
        arcs.forEach(arc -> travel.addTerm(arc.used(), unavoidableWait(arc)));
        IntVar back = starts.get(Problem.DEPOT);
        model.addGreaterOrEqual(
                back, travel.add(Arrays.stream(day.service).mapToLong(ticks::of).sum()));
        model.minimize(back);
    }

    private long latestArrival(Arc arc) {
        return (arc.from() == Problem.DEPOT ? 0 : latest[arc.from()]) + leg(arc.from(), arc.to());
    }

    private long unavoidableWait(Arc arc) {
        return Math.max(0, earliest[arc.to()] - latestArrival(arc));
    }

    private long leg(int from, int to) {
        return ticks.of(day.service[from]) + ticks.of(day.travel(from, to));
    }

    private int[] successors(int[] dropOffs) {
        int[] next = new int[day.size];
        int at = Problem.DEPOT;
        for (int stop : dropOffs) {
            next[at] = stop;
            at = stop;
        }
        return next;
    }
}
