package tourlens.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import tourlens.model.Fleet;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Schedule;
import tourlens.model.Vehicle;

/**
 * Why a stop is where it is. Every figure comes from scheduling the routes in question, with the other stops in their order.
 *
 * @param vehicle that serves it, or −1
 * @param cost what its vehicle would cost less without it and the other end of its pair; 0 if it is unserved
 * @param alternatives its best place in each other vehicle: first those that keep every rule, the cheapest first
 */
public record Explanation(int stop, int vehicle, double cost, List<Move> alternatives) {
    public Explanation {
        alternatives = List.copyOf(alternatives);
    }

    public static Explanation of(Problem problem, Plan plan, int stop) {
        int own = IntStream.range(0, plan.routes().size())
                .filter(vehicle -> plan.route(vehicle).stream().anyMatch(served -> served == stop))
                .findFirst()
                .orElse(-1);
        Plan without = Move.without(problem, plan, Move.withPartners(problem, Set.of(stop)));
        double cost = own < 0
                ? 0
                : Schedule.trip(problem, own, plan.route(own)).cost()
                        - Schedule.trip(problem, own, without.route(own)).cost();
        return new Explanation(
                stop,
                own,
                cost,
                candidates(problem, plan).stream()
                        .filter(vehicle -> vehicle != own)
                        .map(vehicle -> Move.toVehicle(problem, plan, Set.of(stop), vehicle))
                        .sorted(Comparator.comparingInt(
                                        (Move move) -> move.broken().size())
                                .thenComparingDouble(Move::extraCost))
                        .toList());
    }

    public boolean isServed() {
        return vehicle >= 0;
    }

    /** The vehicles that are used, and the first unused one of each kind. */
    public static List<Integer> candidates(Problem problem, Plan plan) {
        Fleet fleet = problem.fleet();
        int available = fleet == null ? 1 : fleet.vehicles();
        long used = plan.routes().stream().filter(route -> route.size() > 0).count();
        int count = problem.listsVehicles() ? available : plan.routes().size() + 1;
        List<Integer> vehicles = new ArrayList<>();
        List<Vehicle> unused = new ArrayList<>();
        for (int vehicle = 0; vehicle < count; vehicle++) {
            if (plan.route(vehicle).size() > 0) {
                vehicles.add(vehicle);
            } else if (used < available && unused.stream().noneMatch(problem.vehicle(vehicle)::isLike)) {
                unused.add(problem.vehicle(vehicle));
                vehicles.add(vehicle);
            }
        }
        return vehicles;
    }
}
