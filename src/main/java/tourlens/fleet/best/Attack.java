package tourlens.fleet.best;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import tourlens.fleet.core.Instance;
import tourlens.model.Plan;
import tourlens.model.Route;

/**
 * One attempt to do without a route (Nagata and Bräysy, 2009). Its customers wait in a pool. Each goes where it fits, or
 * is squeezed in, or ejects others into the pool; those that often fail to fit become costly to eject.
 */
final class Attack implements Search {
    private static final int SHAKES = 300;
    private static final int SHAKE_NEIGHBOURS = 30;

    private final Draft draft;
    private final SplittableRandom random;
    private final int[] customers;
    private final int[] failures;
    private final Squeeze squeeze;
    private final Ejection ejection;
    private final Move[] moves = Move.all();
    private final int[] pool;
    private int waiting;
    private final IntConsumer toPool = this::push;

    Attack(Instance instance, Plan plan, int route, SplittableRandom random) {
        this.random = random;
        List<Route> others = new ArrayList<>(plan.routes());
        Route target = others.remove(route);
        draft = new Draft(instance, new Plan(others), others.size());
        customers = instance.customers();
        failures = new int[instance.size()];
        Arrays.fill(failures, 1);
        pool = new int[instance.size()];
        target.stream().forEach(this::push);
        Shuffle.first(waiting, pool, random);
        squeeze = new Squeeze(draft, random);
        ejection = new Ejection(draft, failures, random);
    }

    @Override
    public void advance(long work) {
        long until = draft.work + work;
        while (waiting > 0 && draft.work < until) {
            place(pool[--waiting]);
        }
    }

    /** The index of the route with the fewest customers. */
    static int weakest(Plan plan) {
        return IntStream.range(0, plan.routes().size())
                .boxed()
                .min(Comparator.comparingInt(route -> plan.routes().get(route).size()))
                .orElseThrow();
    }

    long work() {
        return draft.work;
    }

    int waiting() {
        return waiting;
    }

    /** The customers that are still without a place. */
    int[] unplaced() {
        return Arrays.copyOf(pool, waiting);
    }

    Plan plan() {
        return draft.plan();
    }

    private void place(int customer) {
        if (insertAnywhere(customer) || squeeze.insert(customer)) {
            return;
        }
        failures[customer]++;
        if (!ejection.insert(customer, toPool)) {
            push(customer);
            Shuffle.first(waiting, pool, random);
        }
        shake();
    }

    private void push(int customer) {
        pool[waiting++] = customer;
    }

    /** Picks evenly among the places that break no rule. */
    private boolean insertAnywhere(int customer) {
        int places = 0;
        int chosenIndex = 0;
        int chosenAfter = 0;
        for (int index = 0; index < draft.vehicles.length; index++) {
            Vehicle vehicle = draft.vehicles[index];
            if (!vehicle.canCarry(customer)) {
                continue;
            }
            for (int after = 0; after <= vehicle.size(); after++) {
                if (vehicle.hasTimeFor(after, customer) && random.nextInt(++places) == 0) {
                    chosenIndex = index;
                    chosenAfter = after;
                }
            }
        }
        draft.work += 2L * customers.length;
        if (places > 0) {
            draft.insert(customer, chosenIndex, chosenAfter);
        }
        return places > 0;
    }

    /** Random moves that break no rule, so that the next customer meets other routes. */
    private void shake() {
        for (int attempt = 0; attempt < SHAKES; attempt++) {
            int customer = customers[random.nextInt(customers.length)];
            int[] neighbours = draft.instance.neighbours(customer);
            int other = neighbours[random.nextInt(Math.min(SHAKE_NEIGHBOURS, neighbours.length))];
            Move move = moves[random.nextInt(moves.length)];
            if (draft.indexOf(customer) != Draft.UNPLACED
                    && draft.indexOf(other) != Draft.UNPLACED
                    && move.penaltyAfter(draft, Penalty.EVEN, customer, other) <= Vehicle.ROUNDING) {
                move.apply(draft, customer, other);
            }
        }
        draft.work += 12L * SHAKES;
    }
}
