package tourlens.fleet.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tourlens.method.Mark;
import tourlens.method.Solution;
import tourlens.model.Fleet;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Schedule;
import tourlens.model.Stop;
import tourlens.model.TravelMatrix;
import tourlens.model.Unit;

/** A fleet problem as flat arrays. Stops keep their numbers; those that no vehicle can serve are not customers. */
public final class Instance {
    private static final int NEIGHBOURS = 100;
    private static final int NAMED_REASONS = 20;

    private final Problem problem;
    private final TravelMatrix times;
    private final Fleet fleet;
    private final double[] opens;
    private final double[] closes;
    private final double[] service;
    private final double[] demand;
    private final int[] customers;
    private final AtomicReferenceArray<int[]> neighbours;

    /** A problem without a fleet gets as many vehicles as it needs, each without a limit on its load. */
    public Instance(Problem problem) {
        this.problem = problem;
        times = problem.matrix();
        fleet = Objects.requireNonNullElse(problem.fleet(), new Fleet(Double.POSITIVE_INFINITY, Fleet.UNLIMITED));
        opens = column(stop -> stop.window().start());
        closes = column(stop -> stop.window().end());
        service = column(Stop::service);
        demand = column(Stop::demand);
        opens[Problem.DEPOT] = problem.departure();
        service[Problem.DEPOT] = 0;
        demand[Problem.DEPOT] = 0;
        customers = IntStream.range(1, size())
                .filter(stop -> obstacle(stop).isEmpty())
                .toArray();
        neighbours = new AtomicReferenceArray<>(size());
    }

    /** Why a fleet method does not suit the problem; empty if it does. */
    public static Optional<String> objection(Problem problem) {
        return problem.fleet() == null
                ? Optional.of("It plans a fleet: the stops need demands, and the vehicles a capacity.")
                : Optional.empty();
    }

    private double[] column(ToDoubleFunction<Stop> value) {
        return problem.stops().stream().mapToDouble(value).toArray();
    }

    public Problem problem() {
        return problem;
    }

    /** The number of stops, the depot and unservable ones included. */
    public int size() {
        return opens.length;
    }

    /** The stops that a vehicle of their own could serve, in a new array. */
    public int[] customers() {
        return customers.clone();
    }

    public double travel(int from, int to) {
        return times.between(from, to);
    }

    /** The earliest start of service; for the depot, the departure. May be minus infinity. */
    public double opens(int stop) {
        return opens[stop];
    }

    /** The latest start of service; for the depot, the latest return. May be infinite. */
    public double closes(int stop) {
        return closes[stop];
    }

    /** When service starts after an arrival, which may be too late. */
    public double start(int stop, double arrival) {
        return arrival > opens[stop] ? arrival : opens[stop];
    }

    public double service(int stop) {
        return service[stop];
    }

    public double demand(int stop) {
        return demand[stop];
    }

    public double capacity() {
        return fleet.capacity();
    }

    /** How many vehicles there are, or {@link Fleet#UNLIMITED}. */
    public int vehicles() {
        return fleet.vehicles();
    }

    /** Up to a hundred other customers, nearest first. The array is shared: do not change it. */
    public int[] neighbours(int customer) {
        int[] known = neighbours.get(customer);
        return known != null ? known : findNeighbours(customer);
    }

    // Found on first use, so that a search of a large problem can be stopped at once.
    private int[] findNeighbours(int customer) {
        int[] nearest = Arrays.stream(customers)
                .filter(other -> other != customer)
                // The bits of a positive float sort as it does, so one long holds both the time and the stop.
                .mapToLong(other ->
                        (long) Float.floatToIntBits((float) (travel(customer, other) + travel(other, customer)))
                                        << Integer.SIZE
                                | other)
                .sorted()
                .limit(NEIGHBOURS)
                .mapToInt(key -> (int) key)
                .toArray();
        neighbours.set(customer, nearest);
        return nearest;
    }

    /** No plan has fewer vehicles than it takes to carry the demand. */
    public int fewestByLoad() {
        double load = Arrays.stream(customers).mapToDouble(this::demand).sum();
        int fewest = load == 0 ? 0 : (int) Math.ceil(load / (capacity() + Schedule.TOLERANCE));
        return Math.max(Math.min(1, customers.length), fewest);
    }

    /** The plan, with a note and a mark for each stop that cannot be served. */
    public Solution solution(Plan plan) {
        int[] unservable = IntStream.range(1, size())
                .filter(stop -> obstacle(stop).isPresent())
                .toArray();
        List<String> notes = new ArrayList<>();
        Arrays.stream(unservable)
                .limit(NAMED_REASONS)
                .forEach(stop -> notes.add("Customer " + problem.stop(stop).id() + " cannot be served even alone: "
                        + obstacle(stop).orElseThrow() + "."));
        if (unservable.length > NAMED_REASONS) {
            notes.add("Nor can "
                    + Arrays.stream(unservable)
                            .skip(NAMED_REASONS)
                            .mapToObj(stop -> problem.stop(stop).id())
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        if (problem.travel().variesWithTime()) {
            notes.add("The fleet was planned on the day's mean travel times, and judged on those of the hour.");
        }
        return Solution.of(plan)
                .noting(notes)
                .showing(Arrays.stream(unservable)
                        .mapToObj(stop -> new Mark.OnStop(stop, Mark.Role.UNPLACED))
                        .toList());
    }

    private Optional<String> obstacle(int stop) {
        Unit unit = problem.unit();
        double arrival = problem.departure() + travel(Problem.DEPOT, stop);
        double home = Math.max(arrival, opens[stop]) + service[stop] + travel(stop, Problem.DEPOT);
        if (demand[stop] > capacity() + Schedule.TOLERANCE) {
            return Optional.of("its demand of " + Unit.number(demand[stop]) + " is over the capacity of "
                    + Unit.number(capacity()));
        }
        if (arrival > closes[stop] + Schedule.TOLERANCE) {
            return Optional.of("its window ends at " + unit.moment(closes[stop]) + ", and the direct trip arrives at "
                    + unit.moment(arrival));
        }
        if (home > closes[Problem.DEPOT] + Schedule.TOLERANCE) {
            return Optional.of("the vehicle would be back at " + unit.moment(home) + ", and the depot closes at "
                    + unit.moment(closes[Problem.DEPOT]));
        }
        return Optional.empty();
    }
}
