package tourlens.model;

import java.util.List;

/**
 * The vehicles of a problem: either equal ones that leave stop 0 together, or each listed with its own rules.
 *
 * @param capacity in the first load dimension; of listed vehicles, the largest
 * @param vehicles how many there are; {@link #UNLIMITED} when the input sets no limit
 * @param listed empty for equal vehicles. A listed vehicle leaves as late as helps.
 * @param allowedLateness by how much service may start after a customer's window, without making the plan infeasible
 */
public record Fleet(double capacity, int vehicles, List<Vehicle> listed, double allowedLateness) {
    public static final int UNLIMITED = Integer.MAX_VALUE;

    public Fleet {
        listed = List.copyOf(listed);
    }

    public Fleet(double capacity, int vehicles) {
        this(capacity, vehicles, List.of(), 0);
    }

    /** At least one vehicle. */
    public static Fleet of(List<Vehicle> listed) {
        double largest = listed.stream()
                .mapToDouble(vehicle -> vehicle.capacity(0))
                .max()
                .orElseThrow(() -> new IllegalArgumentException("A fleet needs a vehicle"));
        return new Fleet(largest, listed.size(), listed, 0);
    }

    public Fleet withAllowedLateness(double newLateness) {
        return new Fleet(capacity, vehicles, listed, newLateness);
    }

    Vehicle vehicle(int route) {
        if (route < listed.size()) {
            return listed.get(route);
        }
        String number = String.valueOf(route + 1);
        return listed.isEmpty()
                ? Vehicle.named(number).withCapacity(Load.of(capacity))
                : listed.get(listed.size() - 1).withName(number);
    }
}
