package tourlens.windows;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import tourlens.model.Problem;
import tourlens.windows.Trips.Trip;

/**
 * Punctual walks from the depot and back, which may skip stops or come back to them. Each stop remembers which of its
 * nearest neighbours the walk has just served, and forbids those (ng-routes). Every punctual tour is such a walk, and
 * the cheapest walk is a shortest path through states of time, stop and memory.
 */
final class Walks {
    static final int START = 0;

    private static final int MOST_STATES = 2_000_000;
    private static final long MOST_WORK_PER_PASS = 12_000_000;
    private static final int FORBIDDEN = -1;

    private final Trips trips;
    private final Objective objective;
    private final int size;
    private final int remembered;
    private final long[] latest;
    private final Link[][] linksFrom;
    /** The state of being back at the depot. Every trip leads to a state with a higher number. */
    private final int end;

    private final double[] cost;
    private final int[] previous;
    private final double[] rest;
    private long work;

    /** A trip, and the memory at its end for each memory at its start. */
    private static final class Link {
        final Trip trip;
        final int[] memoryAfter;

        Link(Trip trip, int[] memoryAfter) {
            this.trip = trip;
            this.memoryAfter = memoryAfter;
        }
    }

    /** Whether the states are few enough, and time passes on every trip so that no walk goes round for ever. */
    static boolean suit(Trips trips, long[] latest, int remembered) {
        double passWork = 0;
        for (Trip trip : trips.possible()) {
            if (trip.from() != Problem.DEPOT && trip.to() != Problem.DEPOT) {
                if (trip.leg() == 0) {
                    return false;
                }
                passWork += (double) (latest[trip.from()] - trips.earliest[trip.from()] + 1) * (1 << remembered);
            }
        }
        double states = (lastTick(latest) + 1.0) * latest.length * (1 << remembered);
        return states <= MOST_STATES && passWork <= MOST_WORK_PER_PASS;
    }

    /**
     * They must {@link #suit} the trips.
     *
     * @param remembered the number of neighbours of each stop
     */
    Walks(Trips trips, Objective objective, long[] latest, int remembered) {
        this.trips = trips;
        this.objective = objective;
        this.latest = latest;
        this.remembered = remembered;
        size = latest.length;
        end = state(lastTick(latest) + 1, Problem.DEPOT, 0);
        cost = new double[end + 1];
        previous = new int[end + 1];
        rest = new double[end + 1];
        List<List<Integer>> neighbours =
                IntStream.range(0, size).mapToObj(this::neighbours).toList();
        List<Trip> possible = trips.possible();
        linksFrom = new Link[size][];
        Arrays.setAll(linksFrom, from -> possible.stream()
                .filter(trip -> trip.from() == from)
                .map(trip -> link(trip, neighbours.get(from), neighbours.get(trip.to())))
                .toArray(Link[]::new));
    }

    /** The states and trips looked at so far. */
    long work() {
        return work;
    }

    /** The cost of the cheapest walk, when each visit to a stop earns its prize. */
    double cheapest(double[] prizes) {
        Arrays.fill(cost, Double.POSITIVE_INFINITY);
        cost[START] = 0;
        for (int state = START; state < end; state++) {
            if (cost[state] < Double.POSITIVE_INFINITY) {
                extend(state, prizes);
            }
        }
        work += end / 4;
        return cost[end];
    }

    /** How often the walk last found serves each stop. */
    int[] visits() {
        int[] visits = new int[size];
        for (int state = previous[end]; state != START; state = previous[state]) {
            visits[stopOf(state)]++;
        }
        return visits;
    }

    /** The cost of the cheapest walk that takes each trip. A trip that no walk takes is left out. */
    Map<Trip, Double> cheapestThrough(double[] prizes) {
        cheapest(prizes);
        double[][] through = new double[size][size];
        Arrays.stream(through).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        Arrays.fill(rest, START, end, Double.POSITIVE_INFINITY);
        for (int state = end - 1; state >= START; state--) {
            if (cost[state] == Double.POSITIVE_INFINITY) {
                continue;
            }
            int time = timeOf(state);
            for (Link link : linksFrom[stopOf(state)]) {
                Trip trip = link.trip;
                int next = next(link, time, memoryOf(state));
                if (next != FORBIDDEN) {
                    double onward = charge(trip, time) - prizes[trip.to()] + rest[next];
                    rest[state] = Math.min(rest[state], onward);
                    through[trip.from()][trip.to()] = Math.min(through[trip.from()][trip.to()], cost[state] + onward);
                }
            }
        }
        Map<Trip, Double> costs = new HashMap<>();
        trips.possible().stream()
                .filter(trip -> Double.isFinite(through[trip.from()][trip.to()]))
                .forEach(trip -> costs.put(trip, through[trip.from()][trip.to()]));
        return costs;
    }

    /** One trip onward from a state: where it leads, its cost, and the least that the rest of the walk then costs. */
    record Onward(int stop, int time, int state, double cost, double rest) {}

    /** Call {@link #cheapestThrough} with the same prizes first. The trip back to the depot has no time. */
    void forEachOnward(int state, double[] prizes, Consumer<Onward> action) {
        int time = timeOf(state);
        for (Link link : linksFrom[stopOf(state)]) {
            int next = next(link, time, memoryOf(state));
            if (next != FORBIDDEN) {
                int stop = link.trip.to();
                action.accept(new Onward(stop, timeOf(next), next, charge(link.trip, time) - prizes[stop], rest[next]));
            }
        }
    }

    private void extend(int state, double[] prizes) {
        int time = timeOf(state);
        Link[] links = linksFrom[stopOf(state)];
        for (Link link : links) {
            int next = next(link, time, memoryOf(state));
            if (next != FORBIDDEN) {
                double reached = cost[state] + charge(link.trip, time) - prizes[link.trip.to()];
                if (reached < cost[next]) {
                    cost[next] = reached;
                    previous[next] = state;
                }
            }
        }
        work += links.length;
    }

    private int next(Link link, int time, int memory) {
        int to = link.trip.to();
        long start = trips.startAfter(link.trip, time);
        if (start > latest[to] || link.memoryAfter[memory] == FORBIDDEN) {
            return FORBIDDEN;
        }
        return to == Problem.DEPOT ? end : state(start, to, link.memoryAfter[memory]);
    }

    private double charge(Trip trip, int time) {
        return (double) (objective == Objective.TRAVEL ? trip.travel() : trips.startAfter(trip, time) - time);
    }

    private List<Integer> neighbours(int stop) {
        return IntStream.range(1, size)
                .filter(other -> other != stop && stop != Problem.DEPOT)
                .boxed()
                .sorted(Comparator.comparingDouble(other -> trips.day.leg(stop, other) + trips.day.leg(other, stop)))
                .limit(remembered)
                .toList();
    }

    /** A memory has one bit for each of the stop's neighbours. */
    private Link link(Trip trip, List<Integer> before, List<Integer> after) {
        int[] memoryAfter = new int[1 << remembered];
        memoryAfter[0] = bit(after, trip.from());
        for (int memory = 1; memory < 1 << before.size(); memory++) {
            int served = before.get(Integer.numberOfTrailingZeros(memory));
            int ofTheOthers = memoryAfter[memory & (memory - 1)];
            boolean returns = served == trip.to() || ofTheOthers == FORBIDDEN;
            memoryAfter[memory] = returns ? FORBIDDEN : ofTheOthers | bit(after, served);
        }
        return new Link(trip, memoryAfter);
    }

    private static int bit(List<Integer> neighbours, int stop) {
        return neighbours.contains(stop) ? 1 << neighbours.indexOf(stop) : 0;
    }

    private int state(long time, int stop, int memory) {
        return ((int) time * size + stop) << remembered | memory;
    }

    private int timeOf(int state) {
        return (state >> remembered) / size;
    }

    private int stopOf(int state) {
        return (state >> remembered) % size;
    }

    private int memoryOf(int state) {
        return state & ((1 << remembered) - 1);
    }

    private static long lastTick(long[] latest) {
        return Arrays.stream(latest).skip(1).max().orElseThrow();
    }
}
