package tourlens.fleet.best;

import java.util.Arrays;
import tourlens.fleet.core.Instance;
import tourlens.fleet.core.Routes;
import tourlens.fleet.core.TimedRoute;
import tourlens.model.Plan;

/** A plan while it is searched. It may leave customers out, break rules and hold empty vehicles. Changes can be undone. */
final class Draft extends Routes {
    static final int UNPLACED = -1;

    final Instance instance;
    final Vehicle[] vehicles;
    /** Roughly the positions looked at, which is what a budget without a time limit counts. */
    long work;

    private final int[] vehicleOf;
    private final int[] positionOf;
    private final int[][] keptStops;
    /** The size that each vehicle had when last kept, or {@link #UNPLACED} if it has not changed since. */
    private final int[] keptSizes;

    private final int[] changed;
    private int changes;
    private final int[] scratch;

    /** Takes the plan's routes, and adds empty vehicles up to the given number. */
    Draft(Instance instance, Plan plan, int vehicleCount) {
        this.instance = instance;
        vehicles = new Vehicle[vehicleCount];
        Arrays.setAll(vehicles, index -> new Vehicle(instance));
        vehicleOf = new int[instance.size()];
        positionOf = new int[instance.size()];
        scratch = new int[instance.size()];
        keptStops = new int[vehicleCount][0];
        keptSizes = new int[vehicleCount];
        changed = new int[vehicleCount];
        Arrays.fill(vehicleOf, UNPLACED);
        Arrays.fill(keptSizes, UNPLACED);
        for (int index = 0; index < plan.routes().size(); index++) {
            int[] stops = plan.routes().get(index).toArray();
            replace(index, 0, 1, stops, 0, stops.length);
        }
        keep();
    }

    /** The index of the customer's vehicle, or {@link #UNPLACED}. */
    int indexOf(int customer) {
        return vehicleOf[customer];
    }

    Vehicle vehicleOf(int customer) {
        return vehicles[vehicleOf[customer]];
    }

    int positionOf(int customer) {
        return positionOf[customer];
    }

    int previous(int customer) {
        return vehicleOf(customer).stop(positionOf[customer] - 1);
    }

    int next(int customer) {
        return vehicleOf(customer).stop(positionOf[customer] + 1);
    }

    double legTo(int customer) {
        return vehicleOf(customer).leg(positionOf[customer] - 1);
    }

    double legFrom(int customer) {
        return vehicleOf(customer).leg(positionOf[customer]);
    }

    @Override
    protected TimedRoute[] routes() {
        return vehicles;
    }

    /** Where a detour can be quicker than the direct trip, even taking a customer out may make others late. */
    boolean isFeasible() {
        for (Vehicle vehicle : vehicles) {
            if (!vehicle.isFeasible()) {
                return false;
            }
        }
        return true;
    }

    void insert(int customer, int index, int after) {
        scratch[0] = customer;
        replace(index, after, after + 1, scratch, 0, 1);
    }

    void remove(int customer) {
        int position = positionOf[customer];
        replace(vehicleOf[customer], position - 1, position + 1, scratch, 0, 0);
    }

    /** Exchanges what follows two positions of different vehicles. */
    void swapTails(int one, int lastOfOne, int other, int lastOfOther) {
        Vehicle first = vehicles[one];
        Vehicle second = vehicles[other];
        int count = first.size() - lastOfOne;
        int otherCount = second.size() - lastOfOther;
        first.copy(lastOfOne + 1, count, scratch, 0);
        second.copy(lastOfOther + 1, otherCount, scratch, count);
        replace(one, lastOfOne, first.size() + 1, scratch, count, otherCount);
        replace(other, lastOfOther, second.size() + 1, scratch, 0, count);
    }

    /** Puts {@code count} customers of the source in place of those that lie strictly between two positions. */
    void replace(int index, int last, int first, int[] source, int from, int count) {
        Vehicle vehicle = vehicles[index];
        remember(index);
        for (int position = last + 1; position < first; position++) {
            // In an exchange, the other vehicle may have claimed the customer already.
            if (vehicleOf[vehicle.stop(position)] == index) {
                vehicleOf[vehicle.stop(position)] = UNPLACED;
            }
        }
        vehicle.splice(last, first, source, from, count);
        for (int position = last + 1; position <= vehicle.size(); position++) {
            vehicleOf[vehicle.stop(position)] = index;
            positionOf[vehicle.stop(position)] = position;
        }

        work += 2L * vehicle.size() + 10;
        vehicle.changedAt = work;
    }

    private void remember(int index) {
        if (keptSizes[index] == UNPLACED) {
            Vehicle vehicle = vehicles[index];
            if (keptStops[index].length < vehicle.size()) {
                keptStops[index] = new int[2 * vehicle.size()];
            }
            vehicle.copy(1, vehicle.size(), keptStops[index], 0);
            keptSizes[index] = vehicle.size();
            changed[changes++] = index;
        }
    }

    /** Makes the present state the one that {@link #undo} returns to. */
    void keep() {
        while (changes > 0) {
            keptSizes[changed[--changes]] = UNPLACED;
        }
    }

    void undo() {
        for (int change = 0; change < changes; change++) {
            int index = changed[change];
            replace(index, 0, vehicles[index].size() + 1, keptStops[index], 0, keptSizes[index]);
        }
        keep();
    }
}
