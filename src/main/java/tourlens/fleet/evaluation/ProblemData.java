package tourlens.fleet.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tourlens.method.WarmStart;
import tourlens.model.Fleet;
import tourlens.model.Problem;
import tourlens.model.Rule;
import tourlens.model.Schedule;
import tourlens.model.Stop;
import tourlens.model.StopRules;
import tourlens.model.TravelMatrix;

/**
 * A fleet problem as flat arrays, shared by all threads of a search. Stops and vehicles keep their numbers. A
 * <em>request</em> is what is served or left out as one: a customer, or a pair by the number of its pickup.
 */
public final class ProblemData {
    final Problem problem;
    final Weights weights;
    final int dimensions;
    final double allowedLateness;

    // Each of these, when false, saves work in every join of two segments.
    final boolean hasTimes;
    final boolean hasReleases;
    final boolean hasFurtherSums;
    final boolean hasLegSurcharges;
    /** Whether summaries only bound a route's times even on a vehicle with no breaks. */
    final boolean needsRetiming;

    // By stop.
    final Segment[] segments;
    final boolean[] isDepot;
    final double[] opens;
    /** With the allowed lateness. */
    final double[] closes;
    /** With the setup, unless another stop at the same place might save it. */
    final double[] service;

    final double[] demand;
    /** Converts an excess in each dimension into one in the first. */
    final double[] loadScale;
    /** Converts an excess of distance into one of time. */
    final double timePerDistance;

    private final int[] partners;
    private final int[] zones;
    private final double[] prices;
    private final double[] importance;
    private final Assignments assignments;
    private final List<VehicleType> types = new ArrayList<>();
    /** Null for a locked vehicle. */
    private final @Nullable VehicleType[] typeOfVehicle;

    private final TravelMatrix times;
    private final int[] allRequests;
    private final int[] requests;
    private final int[] customers;
    private final Neighbours neighbours;
    private final boolean isBasic;
    private final boolean hasPrices;

    /**
     * Prepares a search that starts from this plan's locks.
     *
     * @param times one for each leg; under traffic, they only choose which routes are worth scheduling
     */
    public ProblemData(Problem problem, TravelMatrix times, Weights weights, WarmStart start) {
        this.problem = problem;
        this.times = times;
        this.weights = weights;
        Set<Rule> rules = Rule.usedBy(problem);
        Fleet fleet = problem.fleet();
        allowedLateness = fleet == null ? 0 : fleet.allowedLateness();
        dimensions = Math.max(
                1,
                fleet == null
                        ? 1
                        : fleet.listed().stream()
                                .mapToInt(vehicle -> vehicle.capacity().size())
                                .max()
                                .orElse(1));
        partners = problem.partners();
        assignments = new Assignments(problem, start, weights);
        TravelTables tables = new TravelTables(problem, times);
        typeOfVehicle = groupVehicles(tables, start);

        isDepot = new boolean[problem.size()];
        IntStream.range(0, problem.size()).forEach(stop -> isDepot[stop] = problem.isDepot(stop));
        opens = column(stop -> stop.window().start());
        closes = IntStream.range(0, size())
                .mapToDouble(stop -> problem.stop(stop).window().end() + (isDepot[stop] ? 0 : allowedLateness))
                .toArray();
        service = IntStream.range(0, size())
                .mapToDouble(stop -> problem.stop(stop).service()
                        + (maySaveSetup(stop) ? 0 : problem.stop(stop).rules().setup()))
                .toArray();
        demand = column(stop -> stop.rules().pair().isEmpty() ? stop.demand() : 0);
        List<?> zoneIds = problem.stops().stream().map(Stop::zone).distinct().toList();
        zones = IntStream.range(0, size())
                .map(stop -> isDepot[stop] || problem.stop(stop).zone() == null
                        ? -1
                        : zoneIds.indexOf(problem.stop(stop).zone()))
                .toArray();
        prices = ofRequests(stop -> stop.rules().penalty());
        importance = ofRequests(stop -> 1 + stop.rules().priority() * (double) size());
        loadScale = IntStream.range(0, dimensions)
                .mapToDouble(dimension -> Math.max(1, totalLoad(0))
                        / Math.max(1e-3, dimension == 0 ? Math.max(1, totalLoad(0)) : totalLoad(dimension)))
                .toArray();
        double outwards = problem.customers()
                .mapToDouble(stop -> problem.distance(Problem.DEPOT, stop))
                .filter(leg -> leg < TravelMatrix.NO_WAY)
                .sum();
        timePerDistance = outwards > 0
                ? Math.max(
                        1e-3,
                        problem.customers()
                                        .mapToDouble(stop -> times.between(Problem.DEPOT, stop))
                                        .filter(leg -> leg < TravelMatrix.NO_WAY)
                                        .sum()
                                / outwards)
                : 1;

        boolean paysForTime = weights.perSquaredDuration() > 0 || types.stream().anyMatch(type -> type.perDuration > 0);
        hasReleases = rules.contains(Rule.RELEASE_TIMES);
        needsRetiming = problem.travel().variesWithTime()
                || allowedLateness > 0
                || rules.contains(Rule.SEVERAL_WINDOWS)
                || (hasReleases && paysForTime && !problem.listsVehicles())
                || IntStream.range(0, size()).anyMatch(this::maySaveSetup);
        hasTimes = paysForTime
                || hasReleases
                || needsRetiming
                || rules.contains(Rule.BREAKS)
                || Arrays.stream(closes).anyMatch(Double::isFinite)
                || types.stream()
                        .anyMatch(type -> Double.isFinite(type.latestEnd) || Double.isFinite(type.longestDuration));
        hasLegSurcharges =
                weights.perZoneChange() > 0 || (weights.perUnfamiliarity() > 0 && weights.unfamiliarity() != null);
        hasFurtherSums = paysForTime
                || hasReleases
                || needsRetiming
                || hasLegSurcharges
                || weights.perMovedStop() > 0
                || rules.stream().anyMatch(EnumSet.of(Rule.BREAKS, Rule.RELOADS, Rule.PAIRS)::contains)
                || types.stream().anyMatch(type -> type.distances != null || type.perService > 0);
        segments = IntStream.range(0, size()).mapToObj(this::segmentOf).toArray(Segment[]::new);
        isBasic = rules.isEmpty()
                && types.size() == 1
                && !hasFurtherSums
                && start.lockedVehicles().isEmpty();

        hasPrices = rules.contains(Rule.OPTIONAL_STOPS);
        allRequests = problem.customers()
                .filter(stop -> requestOf(stop) == stop && !assignments.isFrozen(stop))
                .toArray();
        requests = servable(allRequests);
        customers = Arrays.stream(requests)
                .flatMap(request ->
                        partners[request] < 0 ? IntStream.of(request) : IntStream.of(request, partners[request]))
                .toArray();
        neighbours = new Neighbours(times, tables.isSymmetric(times), customers);
    }

    private @Nullable VehicleType[] groupVehicles(TravelTables tables, WarmStart start) {
        Fleet fleet = problem.fleet();
        int count = fleet == null
                ? 1
                : problem.listsVehicles()
                        ? fleet.vehicles()
                        : problem.size() + start.plan().routes().size();
        @Nullable VehicleType[] typeOf = new VehicleType[count];
        for (int vehicle = 0; vehicle < count; vehicle++) {
            if (!start.lockedVehicles().contains(vehicle)) {
                typeOf[vehicle] = typeFor(vehicle, tables);
            }
        }
        return typeOf;
    }

    private VehicleType typeFor(int vehicle, TravelTables tables) {
        for (VehicleType type : types) {
            if (!assignments.isParticular(vehicle)
                    && !assignments.isParticular(type.vehicle)
                    && (!problem.listsVehicles() || problem.vehicle(vehicle).isLike(problem.vehicle(type.vehicle)))) {
                return type;
            }
        }
        types.add(new VehicleType(types.size(), vehicle, problem, tables, weights, assignments, dimensions));
        return types.get(types.size() - 1);
    }

    private double[] column(ToDoubleFunction<Stop> value) {
        return problem.stops().stream().mapToDouble(value).toArray();
    }

    /** A pair has the sum of its ends. */
    private double[] ofRequests(ToDoubleFunction<Stop> value) {
        double[] own = column(value);
        return IntStream.range(0, size())
                .mapToDouble(stop -> own[stop] + (partners[stop] < 0 ? 0 : own[partners[stop]]))
                .toArray();
    }

    private double totalLoad(int dimension) {
        return problem.customers()
                .mapToObj(problem::stop)
                .mapToDouble(stop ->
                        stop.delivery().get(dimension) + stop.rules().pickup().get(dimension))
                .sum();
    }

    private boolean maySaveSetup(int stop) {
        return problem.stop(stop).rules().setup() > 0
                && types.stream().map(type -> type.times).distinct().anyMatch(matrix -> IntStream.range(0, size())
                        .anyMatch(other -> other != stop && matrix.between(other, stop) == 0));
    }

    private Segment segmentOf(int stop) {
        Stop given = problem.stop(stop);
        StopRules rules = given.rules();
        Segment segment = new Segment(dimensions);
        segment.time.setStop(opens[stop], closes[stop], service[stop]);
        if (isDepot[stop]) {
            segment.reloads = 1;
            return segment;
        }
        int dimension = 0;
        for (LoadSegment load = segment.load; load != null; load = load.nextDimension, dimension++) {
            load.setStop(given.delivery().get(dimension), rules.pickup().get(dimension), partners[stop] >= 0);
        }
        segment.customers = 1;
        segment.service = service[stop];
        segment.release = rules.release();
        segment.openPairs = partners[stop] < 0 ? 0 : requestOf(stop) == stop ? 1 : -1;
        return segment;
    }

    private int[] servable(int[] candidates) {
        CostEvaluator evaluator = new CostEvaluator(this);
        Proposal alone = new Proposal(this);
        List<SearchRoute> empty = types.stream()
                .map(type -> new SearchRoute(this, type, type.vehicle))
                .toList();
        return Arrays.stream(candidates)
                .filter(request -> empty.stream().anyMatch(route -> {
                    alone.head(route, 0).add(request);
                    if (partners[request] >= 0) {
                        alone.add(partners[request]);
                    }
                    return Double.isFinite(evaluator.cost(alone.tail(route, 1)));
                }))
                .toArray();
    }

    double legSurcharge(int from, int to) {
        if (!hasLegSurcharges) {
            return 0;
        }
        TravelMatrix unfamiliarity = weights.unfamiliarity();
        return (zones[from] != zones[to] && (zones[from] | zones[to]) >= 0 ? weights.perZoneChange() : 0)
                + (unfamiliarity == null ? 0 : weights.perUnfamiliarity() * unfamiliarity.between(from, to));
    }

    /** Null for a locked vehicle. */
    public @Nullable VehicleType typeOf(int vehicle) {
        return typeOfVehicle[vehicle];
    }

    public Problem problem() {
        return problem;
    }

    /** The number of stops, depots included. */
    public int size() {
        return problem.size();
    }

    /** The most that a plan can use. Of equal vehicles there are as many as it takes. */
    public int vehicles() {
        return typeOfVehicle.length;
    }

    /** The list is shared: do not change it. */
    public List<VehicleType> types() {
        return types;
    }

    /** Whether these are equal vehicles with one capacity and time windows at most (the CVRP and the VRPTW). */
    public boolean isBasic() {
        return isBasic;
    }

    /** Whether some request may be left out at a price. */
    public boolean hasPrices() {
        return hasPrices;
    }

    /** Whether anything depends on when a stop is reached. */
    public boolean hasTimes() {
        return hasTimes;
    }

    /** Those that some vehicle could serve with no other stop. The array is shared: do not change it. */
    public int[] requests() {
        return requests;
    }

    /** Also those that no vehicle could serve by itself. The array is shared: do not change it. */
    public int[] allRequests() {
        return allRequests;
    }

    /** The stops of the {@link #requests}. The array is shared: do not change it. */
    public int[] customers() {
        return customers;
    }

    public int[] neighbours(int customer) {
        return neighbours.of(customer);
    }

    public boolean isDepot(int stop) {
        return isDepot[stop];
    }

    /** The other end of a pair, or -1. */
    public int partner(int stop) {
        return partners[stop];
    }

    public int requestOf(int customer) {
        return partners[customer] >= 0 && problem.stop(customer).rules().kind() == StopRules.Kind.PAIR_DELIVERY
                ? partners[customer]
                : customer;
    }

    /** Of leaving the request out; infinite if it must be served. */
    public double price(int request) {
        return isLocked(request) ? Double.POSITIVE_INFINITY : prices[request];
    }

    /** How much it matters to serve a request that has no price: its lock first, then its priority, then its stops. */
    public double importance(int request) {
        return importance[request] * (isLocked(request) ? 1e6 : 1);
    }

    public boolean isLocked(int request) {
        return assignments.isLocked(request) || (partners[request] >= 0 && assignments.isLocked(partners[request]));
    }

    public double travel(int from, int to) {
        return times.between(from, to);
    }

    /** From the nearest depot that a vehicle starts at, or 0 if one starts anywhere. */
    public double travelFromDepot(int customer) {
        return types.stream()
                .mapToDouble(type -> type.travel(type.start, customer))
                .min()
                .orElse(0);
    }

    public double opens(int stop) {
        return opens[stop];
    }

    public double closes(int stop) {
        return closes[stop];
    }

    public double service(int stop) {
        return service[stop];
    }

    /** What comes from a depot, in the first dimension. */
    public double demand(int stop) {
        return demand[stop];
    }

    /** The largest in the first dimension. */
    public double capacity() {
        return types.stream().mapToDouble(type -> type.capacity[0]).max().orElse(0);
    }

    /** What a unit of driving time costs on the mean vehicle, its distance included. */
    public double costOfDriving() {
        return types.stream()
                .mapToDouble(type -> type.perTravel
                        + type.perDuration
                        + (type.distances == null ? 0 : type.perDistance / timePerDistance))
                .average()
                .orElse(1);
    }

    /** No plan that serves every request with no price has fewer vehicles. */
    public int fewestVehicles() {
        int[] required = Arrays.stream(requests)
                .filter(request -> Double.isInfinite(price(request)))
                .toArray();
        double load = Arrays.stream(required).mapToDouble(this::demand).sum();
        boolean mayReload = types.stream().anyMatch(type -> type.reloadDepots.length > 0);
        int byLoad = load == 0 || mayReload ? 0 : (int) Math.ceil(load / (capacity() + Schedule.TOLERANCE));
        return Math.max(Math.min(1, required.length), byLoad);
    }
}
