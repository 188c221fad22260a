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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.model.Problem;
import tourlens.windows.Trips.Trip;

/** Equations 0 to 4 of Giovanardi and Brighenti, on narrowed windows and with the least valid M for each trip. */
final class IntegerModel {
    final CpModel model = new CpModel();
    final Ticks ticks;

    private final Trips trips;
    private final int size;
    /** x in the report. */
    private final Map<Trip, BoolVar> uses = new LinkedHashMap<>();
    /** β in the report, from the departure. The depot's is the time of return. */
    private final List<IntVar> starts = new ArrayList<>();

    IntegerModel(Trips trips, Objective objective) {
        this.trips = trips;
        ticks = trips.ticks;
        size = trips.day.size;
        for (int stop = 0; stop < size; stop++) {
            starts.add(model.newIntVar(trips.earliest[stop], trips.latest[stop], ""));
        }
        trips.possible().forEach(trip -> uses.put(trip, model.newBoolVar("")));
        visitEachStopOnce();
        uses.forEach(this::passTimeAlong);
        minimise(objective);
    }

    /** Hands a punctual tour to the solver as its first solution. */
    void startFrom(int[] dropOffs) {
        List<Trip> tour = trips.along(dropOffs);
        Set<Trip> taken = Set.copyOf(tour);
        uses.forEach((trip, used) -> model.addHint(used, taken.contains(trip)));
        long clock = 0;
        for (Trip trip : tour) {
            clock = trips.startAfter(trip, clock);
            model.addHint(starts.get(trip.to()), clock);
        }
    }

    /** Rules out a tour that is punctual only in rounded times. */
    void forbid(int[] dropOffs) {
        Set<Trip> taken = Set.copyOf(trips.along(dropOffs));
        model.addBoolOr(uses.entrySet().stream()
                .filter(use -> taken.contains(use.getKey()))
                .map(use -> use.getValue().not())
                .toList());
    }

    int[] tour(Predicate<Literal> isTrue) {
        int[] next = new int[size];
        uses.forEach((trip, used) -> {
            if (isTrue.test(used)) {
                next[trip.from()] = trip.to();
            }
        });
        return IntStream.iterate(next[Problem.DEPOT], stop -> next[stop])
                .limit(size - 1)
                .toArray();
    }

    /** Equations 1 and 2. The circuit rules out the loops that equation 3 misses where trips take no time. */
    private void visitEachStopOnce() {
        CircuitConstraint circuit = model.addCircuit();
        uses.forEach((trip, used) -> circuit.addArc(trip.from(), trip.to(), used));
        List<List<Literal>> entering = usesByStop(Trip::to);
        List<List<Literal>> leaving = usesByStop(Trip::from);
        for (int stop = 0; stop < size; stop++) {
            model.addExactlyOne(entering.get(stop));
            model.addExactlyOne(leaving.get(stop));
        }
    }

    private List<List<Literal>> usesByStop(ToIntFunction<Trip> end) {
        List<List<Literal>> byStop =
                Stream.<List<Literal>>generate(ArrayList::new).limit(size).toList();
        uses.forEach((trip, used) -> byStop.get(end.applyAsInt(trip)).add(used));
        return byStop;
    }

    /** Equation 3: β(to) − β(from) − M·x ≥ c − M. */
    private void passTimeAlong(Trip trip, BoolVar used) {
        boolean setsOut = trip.from() == Problem.DEPOT;
        long bigM = latestArrival(trip) - trips.earliest[trip.to()];
        if (bigM > 0) {
            LinearExprBuilder gap =
                    LinearExpr.newBuilder().add(starts.get(trip.to())).addTerm(used, -bigM);
            model.addGreaterOrEqual(setsOut ? gap : gap.addTerm(starts.get(trip.from()), -1), trip.leg() - bigM);
        }
    }

    /** Equation 0, or the time of return. */
    private void minimise(Objective objective) {
        LinearExprBuilder travel = LinearExpr.newBuilder();
        uses.forEach((trip, used) -> travel.addTerm(used, trip.travel()));
        if (objective == Objective.TRAVEL) {
            model.minimize(travel);
            return;
        }
        // Implied by equation 3, but far stronger while x is fractional.
        uses.forEach((trip, used) -> travel.addTerm(used, unavoidableWait(trip)));
        IntVar back = starts.get(Problem.DEPOT);
        model.addGreaterOrEqual(
                back,
                travel.add(Arrays.stream(trips.day.service).mapToLong(ticks::of).sum()));
        model.minimize(back);
    }

    private long latestArrival(Trip trip) {
        return (trip.from() == Problem.DEPOT ? 0 : trips.latest[trip.from()]) + trip.leg();
    }

    private long unavoidableWait(Trip trip) {
        return Math.max(0, trips.earliest[trip.to()] - latestArrival(trip));
    }
}
