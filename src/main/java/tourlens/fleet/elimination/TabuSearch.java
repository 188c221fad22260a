package tourlens.fleet.elimination;

import java.util.BitSet;
import tourlens.fleet.elimination.route.Instance;

/**
 * Keeps the routes short and changing by relocating a customer, swapping two, or exchanging tails. Each move is the
 * best that is not tabu among those of a sample of customers, and a rise in distance costs more for those that often
 * move.
 */
final class TabuSearch {
    /** How many customers are looked at for a move. Fewer diversify the search, and more intensify it. */
    static final int USUAL_SAMPLE = 20;

    private static final int NEIGHBOURS = 20;

    private enum Kind {
        NONE,
        RELOCATE,
        SWAP,
        TWO_OPT_STAR
    }

    private final SearchContext search;
    private final Instance instance;
    private final RouteSet routes;
    private final TwoOptStar twoOptStar;
    private final int[] customers;
    private final int tenure;
    // By customer. The route is RouteSet.NONE for those of the target route, which take no part.
    private final int[] routeOf;
    private final int[] positionOf;
    private final long[] tabuUntil;
    private final BitSet sorted = new BitSet();
    private long iteration;
    private double distance;
    private double shortest;
    private double costLimit = Double.POSITIVE_INFINITY;

    // The best move so far. Its places are positions, but a gap for the end of a relocation and cuts for tails.
    private Kind kind = Kind.NONE;
    private double value;
    private double change;
    private int mover;
    private int partner;
    private int place;
    private int otherRoute;
    private int otherPlace;

    TabuSearch(SearchContext search) {
        this.search = search;
        instance = search.instance();
        routes = search.routes();
        twoOptStar = new TwoOptStar(instance);
        customers = instance.customers();
        tenure = search.parameters().count(EliminationParameter.TABU_TENURE);
        routeOf = new int[instance.size()];
        positionOf = new int[instance.size()];
        tabuUntil = new long[instance.size()];
    }

    /** From now on, no move may add more distance than this. */
    void limitCost(double limit) {
        costLimit = limit;
    }

    /** The paper's oscillation: the short search between two tries to place a customer. */
    void oscillate() {
        run(search.parameters().count(EliminationParameter.TABU_MOVES), USUAL_SAMPLE, () -> {});
    }

    /** Makes up to so many moves, and calls back after each that gives the shortest plan of this run. */
    void run(int moves, int sample, Runnable onShorter) {
        for (int index = 0; index < routes.size(); index++) {
            locate(index);
        }
        search.work().add(customers.length);
        distance = routes.length();
        shortest = distance;
        for (int made = 0; made < moves && !search.work().isOver(); made++) {
            iteration++;
            choose(sample);
            if (kind != Kind.NONE) {
                apply();
            }
            if (distance < shortest - SearchRoute.TOLERANCE) {
                shortest = distance;
                onShorter.run();
            }
        }
    }

    private void choose(int sample) {
        kind = Kind.NONE;
        value = Double.POSITIVE_INFINITY;
        for (int drawn = 0;
                drawn < Math.min(sample, customers.length) && !search.work().isOver();
                drawn++) {
            int customer = customers[search.random().nextInt(customers.length)];
            int[] neighbours = neighboursOf(customer);
            int count = routeOf[customer] == RouteSet.NONE ? 0 : Math.min(NEIGHBOURS, neighbours.length);
            search.work().add(1 + 4L * count);
            for (int rank = 0; rank < count; rank++) {
                int neighbour = neighbours[rank];
                if (routeOf[neighbour] == routeOf[customer]) {
                    evaluateWithinRoute(customer, positionOf[neighbour] - 1);
                    evaluateWithinRoute(customer, positionOf[neighbour]);
                } else if (routeOf[neighbour] != RouteSet.NONE) {
                    evaluateBetweenRoutes(customer, neighbour);
                }
            }
        }
    }

    /** The first look at a customer's neighbours sorts them all, which must count or a stop would come late. */
    private int[] neighboursOf(int customer) {
        if (!sorted.get(customer)) {
            sorted.set(customer);
            search.work().add(10L * customers.length);
        }
        return instance.neighbours(customer);
    }

    private void evaluateBetweenRoutes(int customer, int neighbour) {
        SearchRoute route = routes.route(routeOf[customer]);
        SearchRoute other = routes.route(routeOf[neighbour]);
        int here = positionOf[customer];
        int there = positionOf[neighbour];
        double saving = route.saving(here);
        if (other.hasCapacityFor(instance.demand(customer))) {
            for (int gap = there - 1; gap <= there; gap++) {
                if (other.fits(gap, customer, gap + 1) && route.canRemove(here)) {
                    offer(
                            Kind.RELOCATE,
                            other.detour(gap, customer) - saving,
                            customer,
                            customer,
                            here,
                            routeOf[neighbour],
                            gap);
                }
            }
        }
        double heavier = instance.demand(customer) - instance.demand(neighbour);
        if (other.fits(there - 1, customer, there + 1)
                && route.fits(here - 1, neighbour, here + 1)
                && other.hasCapacityFor(heavier)
                && route.hasCapacityFor(-heavier)) {
            double cost = other.detour(there - 1, customer, there + 1)
                    - other.saving(there)
                    + route.detour(here - 1, neighbour, here + 1)
                    - saving;
            offer(Kind.SWAP, cost, customer, neighbour, here, routeOf[neighbour], there);
        }
        if (twoOptStar.isFeasible(route, here, other, there - 1)) {
            offer(
                    Kind.TWO_OPT_STAR,
                    route.tailSwapCost(here, other, there - 1),
                    customer,
                    neighbour,
                    here,
                    routeOf[neighbour],
                    there - 1);
        }
    }

    private void evaluateWithinRoute(int customer, int gap) {
        SearchRoute route = routes.route(routeOf[customer]);
        int here = positionOf[customer];
        if (gap == here || gap == here - 1) {
            return;
        }
        double cost = route.detour(gap, customer) - route.saving(here);
        if (valueOf(cost, customer, customer) < value && canMove(route, here, gap)) {
            offer(Kind.RELOCATE, cost, customer, customer, here, routeOf[customer], gap);
        }
    }

    /** Checks the time windows of the part of the route that changes. */
    private boolean canMove(SearchRoute route, int position, int gap) {
        boolean forwards = gap > position;
        int first = forwards ? position : gap + 1;
        int last = forwards ? gap : position;
        int previous = route.stop(first - 1);
        double clock = route.leave(first - 1);
        for (int slot = first; slot <= last; slot++) {
            int stop = route.stop(slot == (forwards ? last : first) ? position : forwards ? slot + 1 : slot - 1);
            double start = instance.start(stop, clock + instance.travel(previous, stop));
            if (start > instance.closes(stop) + SearchRoute.TOLERANCE) {
                return false;
            }
            clock = start + instance.service(stop);
            previous = stop;
        }
        return clock + instance.travel(previous, route.stop(last + 1))
                <= route.latest(last + 1) + SearchRoute.TOLERANCE;
    }

    private double valueOf(double cost, int customer, int other) {
        boolean tabu = tabuUntil[customer] >= iteration || tabuUntil[other] >= iteration;
        if (cost > costLimit || (tabu && distance + cost >= shortest - SearchRoute.TOLERANCE)) {
            return Double.POSITIVE_INFINITY;
        }
        Frequencies frequencies = search.frequencies();
        return cost <= 0 ? cost : cost * (frequencies.movePenalty(customer) + frequencies.movePenalty(other)) / 2;
    }

    private void offer(Kind newKind, double cost, int customer, int other, int from, int toRoute, int to) {
        double newValue = valueOf(cost, customer, other);
        if (newValue < value) {
            kind = newKind;
            value = newValue;
            change = cost;
            mover = customer;
            partner = other;
            place = from;
            otherRoute = toRoute;
            otherPlace = to;
        }
    }

    private void apply() {
        int route = routeOf[mover];
        if (kind == Kind.TWO_OPT_STAR) {
            twoOptStar.exchange(routes, route, place, otherRoute, otherPlace);
        } else if (kind == Kind.SWAP) {
            routes.route(route).replace(place, partner);
            routes.route(otherRoute).replace(otherPlace, mover);
        } else if (route == otherRoute) {
            routes.route(route).move(place, otherPlace);
        } else {
            routes.route(route).remove(place);
            routes.route(otherRoute).insert(otherPlace, mover);
        }
        locate(route);
        locate(otherRoute);
        search.work()
                .add(2L * (routes.route(route).size() + routes.route(otherRoute).size()));
        double predicted = distance + change;
        distance = routes.length();
        assert Math.abs(distance - predicted) <= 1e-9 * (1 + distance + Math.abs(change)) : kind + " was misjudged";
        forbid(mover);
        if (partner != mover) {
            forbid(partner);
        }
    }

    private void forbid(int customer) {
        tabuUntil[customer] = iteration + 1 + search.random().nextInt(tenure);
        search.frequencies().moved(customer);
    }

    private void locate(int index) {
        SearchRoute route = routes.route(index);
        for (int position = 1; position <= route.size(); position++) {
            routeOf[route.stop(position)] = index == routes.target() ? RouteSet.NONE : index;
            positionOf[route.stop(position)] = position;
        }
    }
}
