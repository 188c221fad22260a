package tourlens.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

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

    /** Each profile that is a multiple of the estimate becomes the same multiple of the times. */
    Fleet replacingEstimate(TravelMatrix estimate, TravelMatrix times) {
        Map<Vehicle.Profile, Vehicle.Profile> replaced = new HashMap<>();
        List<Vehicle> changed = listed.stream()
                .map(vehicle -> {
                    Vehicle.Profile profile = vehicle.profile();
                    return profile == null || profile.times().origin() != TravelTimes.Origin.ESTIMATED
                            ? vehicle
                            : vehicle.withProfile(
                                    replaced.computeIfAbsent(profile, old -> scaled(old, estimate, times)));
                })
                .toList();
        return new Fleet(capacity, vehicles, changed, allowedLateness);
    }

    private static Vehicle.Profile scaled(Vehicle.Profile profile, TravelMatrix estimate, TravelMatrix times) {
        double factor = IntStream.range(0, estimate.size())
                .filter(stop -> estimate.between(0, stop) > 0)
                .mapToDouble(stop -> profile.times().between(0, stop) / estimate.between(0, stop))
                .findFirst()
                .orElse(1);
        return new Vehicle.Profile(
                profile.name(),
                TravelMatrix.of(times.size(), times.origin(), (from, to) -> factor * times.between(from, to)),
                profile.distances());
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
