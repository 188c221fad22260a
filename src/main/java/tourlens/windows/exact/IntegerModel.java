package tourlens.windows.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.model.Problem;
import tourlens.windows.core.Objective;
import tourlens.windows.exact.ArcSet.Arc;

/** Equations 0 to 4 of Giovanardi and Brighenti, on narrowed windows and with the least valid M for each arc. */
final class IntegerModel {
    final CpModel model = new CpModel();
    final TimeScale scale;

    private final ArcSet arcs;
    private final int size;
    /** x in the report. */
    private final Map<Arc, BoolVar> uses = new LinkedHashMap<>();
    /** β in the report, from the departure. The depot's is the time of return. */
    private final List<IntVar> starts = new ArrayList<>();

    IntegerModel(ArcSet arcs, Objective objective) {
        this.arcs = arcs;
        scale = arcs.scale;
        size = arcs.instance.size;
        for (int stop = 0; stop < size; stop++) {
            starts.add(model.newIntVar(arcs.earliest[stop], arcs.latest[stop], ""));
        }
        arcs.possible().forEach(arc -> uses.put(arc, model.newBoolVar("")));
        visitEachStopOnce();
        uses.forEach(this::passTimeAlong);
        minimise(objective);
    }

    /** Hands a feasible tour to the solver as its first solution. */
    void startFrom(int[] dropOffs) {
        List<Arc> tour = arcs.along(dropOffs);
        Set<Arc> taken = Set.copyOf(tour);
        uses.forEach((arc, used) -> model.addHint(used, taken.contains(arc)));
        long clock = 0;
        for (Arc arc : tour) {
            clock = arcs.startAfter(arc, clock);
            model.addHint(starts.get(arc.to()), clock);
        }
    }

    /** Rules out a tour that is feasible only in rounded times. */
    void forbid(int[] dropOffs) {
        Set<Arc> taken = Set.copyOf(arcs.along(dropOffs));
        model.addBoolOr(uses.entrySet().stream()
                .filter(use -> taken.contains(use.getKey()))
                .map(use -> use.getValue().not())
                .toList());
    }

    int[] tour(Predicate<Literal> isTrue) {
        int[] next = new int[size];
        uses.forEach((arc, used) -> {
            if (isTrue.test(used)) {
                next[arc.from()] = arc.to();
            }
        });
        return IntStream.iterate(next[Problem.DEPOT], stop -> next[stop])
                .limit(size - 1)
                .toArray();
    }

    /** Equations 1 and 2. The circuit rules out the loops that equation 3 misses where arcs take no time. */
    private void visitEachStopOnce() {
        CircuitConstraint circuit = model.addCircuit();
        uses.forEach((arc, used) -> circuit.addArc(arc.from(), arc.to(), used));
        List<List<Literal>> entering = usesByStop(Arc::to);
        List<List<Literal>> leaving = usesByStop(Arc::from);
        for (int stop = 0; stop < size; stop++) {
            model.addExactlyOne(entering.get(stop));
            model.addExactlyOne(leaving.get(stop));
        }
    }

    private List<List<Literal>> usesByStop(ToIntFunction<Arc> end) {
        List<List<Literal>> byStop =
                Stream.<List<Literal>>generate(ArrayList::new).limit(size).toList();
        uses.forEach((arc, used) -> byStop.get(end.applyAsInt(arc)).add(used));
        return byStop;
    }

    /** Equation 3: β(to) − β(from) − M·x ≥ c − M. */
    private void passTimeAlong(Arc arc, BoolVar used) {
        boolean leavesDepot = arc.from() == Problem.DEPOT;
        long bigM = latestArrival(arc) - arcs.earliest[arc.to()];
        if (bigM > 0) {
            LinearExprBuilder gap =
                    LinearExpr.newBuilder().add(starts.get(arc.to())).addTerm(used, -bigM);
            model.addGreaterOrEqual(
                    leavesDepot ? gap : gap.addTerm(starts.get(arc.from()), -1), arc.serviceAndTravel() - bigM);
        }
    }

    /** Equation 0, or the time of return. */
    private void minimise(Objective objective) {
        LinearExprBuilder travel = LinearExpr.newBuilder();
        uses.forEach((arc, used) -> travel.addTerm(used, arc.travel()));
        if (objective == Objective.TRAVEL) {
            model.minimize(travel);
            return;
        }
        // Implied by equation 3, but far stronger while x is fractional.
        uses.forEach((arc, used) -> travel.addTerm(used, unavoidableWait(arc)));
        IntVar back = starts.get(Problem.DEPOT);
        model.addGreaterOrEqual(
                back,
                travel.add(Arrays.stream(arcs.instance.service)
                        .mapToLong(scale::of)
                        .sum()));
        model.minimize(back);
    }

    private long latestArrival(Arc arc) {
        return (arc.from() == Problem.DEPOT ? 0 : arcs.latest[arc.from()]) + arc.serviceAndTravel();
    }

    private long unavoidableWait(Arc arc) {
        return Math.max(0, arcs.earliest[arc.to()] - latestArrival(arc));
    }
}
