package tourlens.fleet.ruin;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import tourlens.fleet.evaluation.Candidate;
import tourlens.fleet.evaluation.Objective;
import tourlens.fleet.evaluation.Penalties;
import tourlens.fleet.evaluation.ProblemData;
import tourlens.fleet.evaluation.SearchPlan;
import tourlens.fleet.evaluation.SearchRoute;

/**
 * Improves a plan by ruin and recreate under simulated annealing. While all that must be served is served, it may pass
 * through plans that break rules, at adaptive penalties.
 */
public final class Annealing {
    // Temperatures, as shares of the cost of a short leg.
    private static final double HOT = 3;
    private static final double COLD = 0.05;
    private static final int SHORT_LEG_RANK = 4;
    /** Where customers share a place, a short leg is at least this share of the way from the depot. */
    private static final double DEPOT_LEG_SHARE = 0.02;

    private static final int SAMPLED_LEGS = 200;

    private static final double BLINK_RATE = 0.01;
    private static final double TAIL_SWAP_CHANCE = 0.2;
    private static final double VEHICLE_SWAP_CHANCE = 0.1;
    private static final double CHEAPEST_CHANCE = 0.05;
    private static final double OPEN_ROUTE_CHANCE = 0.02;
    private static final double CLOSE_ROUTE_CHANCE = 0.005;
    private static final double SWAP_ALLOWANCE = 5;
    private static final double STAY_CHANCE = 0.8;
    private static final int UNSERVED_TRIED = 10;
    private static final double GENEROUS_CHANCE = 0.3;
    private static final double GENEROSITY = 2;

    private static final double VALLOW = 1000;

    private final SearchPlan plan;
    private final ProblemData data;
    private final Objective objective;
    private final SplittableRandom random;
    private final StringRemoval strings;
    private final Removal removal;
    private final VehicleExchange exchange;
    private final Insertion insertion;
    private final InsertionOrder order;
    private final AdaptivePenalties penalties;
    private final Requests pending;
    private final double shortLegCost;
    private final boolean hasPrices;

    private Candidate best;
    private Candidate latest;
    private int centre;
    private int[] missing = new int[0];
    // Of the present plan, as in a candidate.
    private double missed;
    private double prices;

    /** Uses no more vehicles than the most, nor with the objective of the fewest any more than the best plan has. */
    public Annealing(
            ProblemData data, Candidate start, int mostVehicles, Objective objective, SplittableRandom random) {
        this.data = data;
        this.objective = objective;
        this.random = random;
        plan = new SearchPlan(data, start.plan());
        plan.limitVehicles(mostVehicles);
        strings = new StringRemoval(plan, random);
        removal = new Removal(plan);
        exchange = new VehicleExchange(plan, random);
        insertion = new Insertion(plan, BLINK_RATE, random);
        order = new InsertionOrder(data);
        pending = new Requests(data.size());
        double shortLeg = shortLeg(data);
        shortLegCost = shortLeg * data.costOfDriving();
        penalties = new AdaptivePenalties(data, shortLeg);
        hasPrices = Arrays.stream(data.requests()).anyMatch(request -> Double.isFinite(data.price(request)));
        best = start;
        latest = start;
        centre = data.customers()[0];
        missed = start.missed();
        prices = start.cost() - plan.cost();
        findMissing();
    }

    /** The mean time from a customer to a near neighbour. */
    private static double shortLeg(ProblemData data) {
        int[] customers = data.customers();
        double sum = 0;
        int count = 0;
        for (int index = 0; index < customers.length; index += 1 + customers.length / SAMPLED_LEGS) {
            int[] near = data.neighbours(customers[index]);
            double leg = near.length == 0
                    ? 0
                    : data.travel(customers[index], near[Math.min(SHORT_LEG_RANK, near.length - 1)]);
            sum += Math.max(Double.isFinite(leg) ? leg : 0, DEPOT_LEG_SHARE * data.travelFromDepot(customers[index]));
            count++;
        }
        return sum > 0 && Double.isFinite(sum) ? sum / count : 1;
    }

    public Candidate best() {
        return best;
    }

    /** The present plan, or if that breaks a rule, the last one that was asked for here or was the best. */
    public Candidate latest() {
        if (!plan.isOverloaded() && !plan.isLate()) {
            latest = new Candidate(plan.toPlan(), missed, plan.vehiclesInUse(), plan.cost() + prices);
        }
        return latest;
    }

    public long work() {
        return plan.evaluator().work();
    }

    /** Goes on for about this much work, at a point of the cooling from 0, the hottest, to 1. */
    public void advance(long work, double cooling) {
        double temperature = shortLegCost * HOT * StrictMath.pow(COLD / HOT, cooling);
        for (long until = work() + work; work() < until; ) {
            step(temperature);
        }
    }

    private void step(double temperature) {
        plan.evaluator().setPenalties(missed > 0 ? Penalties.HARD : penalties.present());
        plan.evaluator().count(40);
        double threshold = 1e-9 * shortLegCost - temperature * StrictMath.log(1 - random.nextDouble());
        pending.clear();
        moveCentre();
        boolean opensRoute = plan.mayOpenRoute() && random.nextDouble() < OPEN_ROUTE_CHANCE;
        ruin(opensRoute);
        if (plan.costChange() < Double.POSITIVE_INFINITY && recreate(opensRoute, threshold)) {
            judge(threshold);
        } else {
            plan.undo();
        }
        if (missed == 0) {
            penalties.observe(plan);
        }
    }

    /** Mostly to a neighbour, since the travel times of one area then stay in the processor's cache. */
    private void moveCentre() {
        int[] near = data.neighbours(centre);
        if (missing.length > 0 && random.nextBoolean()) {
            centre = missing[random.nextInt(missing.length)];
            return;
        }
        int[] customers = data.customers();
        boolean stays = near.length > 0 && random.nextDouble() < STAY_CHANCE;
        for (int tries = 0; tries < 10; tries++) {
            centre = stays
                    ? near[random.nextInt(Math.min(20, near.length))]
                    : customers[random.nextInt(customers.length)];
            if (plan.isServed(centre)) {
                return;
            }
        }
    }

    private void ruin(boolean opensRoute) {
        double allowance = SWAP_ALLOWANCE * shortLegCost;
        if (opensRoute && hasPrices) {
            centre = data.customers()[random.nextInt(data.customers().length)];
        }
        if (plan.isServed(centre) && random.nextDouble() < TAIL_SWAP_CHANCE) {
            exchange.swapTails(centre, allowance);
        }
        if (plan.isServed(centre) && random.nextDouble() < CLOSE_ROUTE_CHANCE) {
            strings.removeAll(plan.routeOf(centre), pending);
        }
        strings.ruin(centre, pending);
        List<SearchRoute> ruined = plan.changedRoutes();
        if (data.types().size() > 1 && !ruined.isEmpty() && random.nextDouble() < VEHICLE_SWAP_CHANCE) {
            exchange.swapVehicles(ruined.get(random.nextInt(ruined.size())), VALLOW * shortLegCost);
        }
        if (hasPrices || missing.length > 0) {
            addUnserved(opensRoute ? 4 * UNSERVED_TRIED : 1 + random.nextInt(UNSERVED_TRIED));
        }
    }

    private void addUnserved(int most) {
        int[] near = data.neighbours(centre);
        for (int rank = -1; rank < near.length && most > 0; rank++) {
            int request = data.requestOf(rank < 0 ? centre : near[rank]);
            if (!plan.isServed(request) && !pending.contains(request) && (rank < 0 || random.nextBoolean())) {
                pending.add(request, false);
                most--;
            }
        }
        if (missing.length > 0) {
            pending.add(missing[random.nextInt(missing.length)], false);
        }
        plan.evaluator().count(3L * pending.size());
    }

    /** Gives up, and returns false, as soon as the plan can no longer be accepted. */
    private boolean recreate(boolean opensRoute, double threshold) {
        order.arrange(pending, random);
        boolean choosesVehicles = data.types().size() > 1 && random.nextDouble() < CHEAPEST_CHANCE;
        if (opensRoute && pending.size() > 0) {
            SearchRoute route = plan.unusedRoute(
                    data.types().get(random.nextInt(data.types().size())));
            if (route != null && plan.mayOpenRoute()) {
                insertion.insertInto(route, pending.get(0), Double.POSITIVE_INFINITY);
            }
        }
        double allowance =
                missed > 0 || hasPrices || choosesVehicles ? Double.POSITIVE_INFINITY : threshold - plan.costChange();
        double generosity =
                hasPrices && random.nextDouble() < GENEROUS_CHANCE ? 1 + GENEROSITY * random.nextDouble() : 1;
        for (int index = 0; index < pending.size(); index++) {
            int request = pending.get(index);
            if (!plan.isServed(request)) {
                double price = data.price(request);
                double added = insertion.insertNearby(request, Math.min(allowance, generosity * price));
                if (!plan.isServed(request) && missed == 0 && price == Double.POSITIVE_INFINITY) {
                    return false;
                }
                allowance -= plan.isServed(request) ? added : 0;
            }
        }
        if (generosity > 1 || (opensRoute && hasPrices)) {
            dropUnprofitable();
        }
        for (int index = plan.changedRoutes().size() - 1; choosesVehicles && index >= 0; index--) {
            if (plan.changedRoutes().get(index).size() > 0) {
                exchange.takeCheapestVehicle(plan.changedRoutes().get(index));
            }
        }
        return true;
    }

    private void dropUnprofitable() {
        for (int index = 0; index < pending.size(); index++) {
            int request = pending.get(index);
            if (plan.isServed(request)
                    && data.price(request) < Double.POSITIVE_INFINITY
                    && plan.evaluator().cost(plan.routeOf(request)) - removal.costWithout(request)
                            > data.price(request)) {
                removal.remove(request);
            }
        }
    }

    private void judge(double threshold) {
        double morePrices = 0;
        double moreMissed = 0;
        for (int index = 0; (hasPrices || missed > 0) && index < pending.size(); index++) {
            int request = pending.get(index);
            int lost = (pending.wasServed(request) ? 1 : 0) - (plan.isServed(request) ? 1 : 0);
            if (data.price(request) < Double.POSITIVE_INFINITY) {
                morePrices += lost * data.price(request);
            } else {
                moreMissed += lost * data.importance(request);
            }
        }
        double change = plan.costChange() + morePrices;
        if (!(change < Double.POSITIVE_INFINITY) || (moreMissed == 0 ? change >= threshold : moreMissed > 0)) {
            plan.undo();
            return;
        }
        plan.keep();
        prices += morePrices;
        if (missed > 0) {
            findMissing();
        }
        if (!plan.isOverloaded() && !plan.isLate()) {
            double cost = plan.cost() + prices;
            plan.evaluator().count(plan.routes().size());
            if (objective.prefers(missed, plan.vehiclesInUse(), cost, best)) {
                best = new Candidate(plan.toPlan(), missed, plan.vehiclesInUse(), cost);
                latest = best;
                if (objective == Objective.FEWEST_VEHICLES && missed == 0) {
                    plan.limitVehicles(best.vehicles());
                }
            }
        }
    }

    private void findMissing() {
        missing = Arrays.stream(data.requests())
                .filter(request -> !plan.isServed(request) && Double.isInfinite(data.price(request)))
                .toArray();
        missed = Arrays.stream(missing).mapToDouble(data::importance).sum();
        plan.evaluator().count(data.requests().length);
    }
}
