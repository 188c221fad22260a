package tourlens.fleet.best;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import tourlens.fleet.core.Instance;
import tourlens.fleet.core.Scored;
import tourlens.method.Budget;

/** Improves a plan with trips of another: edge assembly, repair and descent (Nagata, Bräysy and Dullaert, 2010). */
final class Crossover {
    private static final int CHILDREN = 20;

    private final Instance instance;
    private final Goal goal;
    private final Scored parent;
    private final Draft draft;
    private final SplittableRandom random;
    private final int[] route;

    Crossover(Instance instance, Goal goal, Scored parent, int vehicles, SplittableRandom random) {
        this.instance = instance;
        this.goal = goal;
        this.parent = parent;
        this.random = random;
        draft = new Draft(instance, parent.plan(), vehicles);
        route = new int[instance.size()];
    }

    /** The best child, or the parent if none is better. */
    Scored with(Scored partner, Budget budget) {
        Differences differences =
                new Differences(instance, parent.plan(), partner.plan(), draft.vehicles.length, random);
        int[] children = IntStream.range(0, 2 * differences.cycles()).toArray();
        Shuffle.first(children.length, children, random);
        Repair repair = new Repair(draft, true, random);
        Descent descent = new Descent(draft, random);
        Scored best = parent;
        for (int child = 0; child < Math.min(CHILDREN, children.length) && !budget.isOver(); child++) {
            long before = draft.work;
            assemble(differences.exchanging(children[child] / 2, children[child] % 2 == 1));
            if (repair.run(Penalty.EVEN) == null) {
                descent.run(before, budget);
                // A child that has become its other parent would only take variety from the population.
                if (goal.prefers(draft, best) && Math.abs(draft.length() - partner.length()) > Vehicle.ROUNDING) {
                    best = draft.scored();
                }
            }
            draft.undo();
        }
        draft.work += 50L * instance.size();
        return best;
    }

    long work() {
        return draft.work;
    }

    private void assemble(int[] next) {
        int depots = instance.size();
        for (int index = 0; index < draft.vehicles.length; index++) {
            int count = 0;
            for (int node = next[depots + index]; node < depots; node = next[node]) {
                route[count++] = node;
            }
            Vehicle vehicle = draft.vehicles[index];
            if (!vehicle.serves(route, count)) {
                draft.replace(index, 0, vehicle.size() + 1, route, 0, count);
            }
        }
        for (int node = 1; node < depots; node++) {
            if (next[node] != node && draft.indexOf(node) == Draft.UNPLACED) {
                spliceLoop(node, next);
            }
        }
        draft.work += 3L * depots;
    }

    /** The exchange can leave a loop that misses the depot. It is opened and put into a route where that adds least. */
    private void spliceLoop(int member, int[] next) {
        double least = Double.POSITIVE_INFINITY;
        int bestLast = member;
        int bestIndex = 0;
        int bestAfter = 0;
        int last = member;
        do {
            for (int index = 0; index < draft.vehicles.length; index++) {
                Vehicle vehicle = draft.vehicles[index];
                for (int after = 0; after <= vehicle.size(); after++) {
                    double added = instance.travel(vehicle.stop(after), next[last])
                            + instance.travel(last, vehicle.stop(after + 1))
                            - vehicle.leg(after)
                            - instance.travel(last, next[last]);
                    if (added < least) {
                        least = added;
                        bestLast = last;
                        bestIndex = index;
                        bestAfter = after;
                    }
                }
            }
            draft.work += instance.size();
            last = next[last];
        } while (last != member);
        int count = 0;
        last = bestLast;
        do {
            last = next[last];
            route[count++] = last;
        } while (last != bestLast);
        draft.replace(bestIndex, bestAfter, bestAfter + 1, route, 0, count);
    }
}
