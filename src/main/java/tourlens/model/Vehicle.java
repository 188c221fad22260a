package tourlens.model;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * One vehicle with its driver's day. Start from {@link #named}.
 *
 * @param start the depot that it leaves, as a stop's number, or {@link #OPEN} to begin at its first stop
 * @param end the depot that it returns to, or {@link #OPEN} to finish at its last stop
 * @param capacity has no limit in a dimension that it does not state
 * @param shift it is loaded and leaves after the start, and is back by the end
 * @param breaks in the order in which they are taken
 * @param profile its own travel times, where they are not the problem's
 */
public record Vehicle(
        String name,
        int start,
        int end,
        Load capacity,
        TimeWindow shift,
        Limits limits,
        Set<String> skills,
        List<Break> breaks,
        Reloads reloads,
        Costs costs,
        @Nullable Profile profile) {
    public static final int OPEN = -1;

    /**
     * The most that one day may take. What has no limit is infinite, or {@link Integer#MAX_VALUE}.
     *
     * @param duration from leaving to returning
     * @param distance in metres on a real route
     * @param stops depots do not count
     */
    public record Limits(double duration, double driving, double distance, int stops) {
        public static final Limits NONE = new Limits(
                Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Integer.MAX_VALUE);

        public Limits withDuration(double newDuration) {
            return new Limits(newDuration, driving, distance, stops);
        }

        public Limits withDriving(double newDriving) {
            return new Limits(duration, newDriving, distance, stops);
        }

        public Limits withDistance(double newDistance) {
            return new Limits(duration, driving, newDistance, stops);
        }

        public Limits withStops(int newStops) {
            return new Limits(duration, driving, distance, newStops);
        }
    }

    /**
     * What a day costs. Where the unit is plain, an hour and a kilometre are one unit each.
     *
     * @param fixed counts if the vehicle is used
     * @param perHour from leaving to returning
     * @param perServiceHour for the time spent serving stops, their setup included
     */
    public record Costs(
            double fixed, double perHour, double perKilometre, double perDrivingHour, double perServiceHour) {
        public static final Costs NONE = new Costs(0, 0, 0);

        public Costs(double fixed, double perHour, double perKilometre) {
            this(fixed, perHour, perKilometre, 0, 0);
        }
    }

    /** The depots at which a vehicle may unload and load again during its day, and how often. */
    public record Reloads(List<Integer> depots, int most) {
        public static final Reloads NONE = new Reloads(List.of(), 0);

        public Reloads {
            depots = List.copyOf(depots);
        }

        public static Reloads at(int depot) {
            return new Reloads(List.of(depot), Integer.MAX_VALUE);
        }

        public boolean areAllowed() {
            return most > 0 && !depots.isEmpty();
        }
    }

    /** The travel of a slower or faster kind of vehicle, for the same stops. Without distances, the problem's hold. */
    public record Profile(
            String name, TravelMatrix times, @Nullable TravelMatrix distances) {}

    public Vehicle {
        skills = Collections.unmodifiableSet(new TreeSet<>(skills));
        breaks = List.copyOf(breaks);
    }

    /** Starts and ends at stop 0, with no limit and no cost. */
    public static Vehicle named(String name) {
        return new Vehicle(
                name,
                Problem.DEPOT,
                Problem.DEPOT,
                Load.NONE,
                TimeWindow.ALWAYS,
                Limits.NONE,
                Set.of(),
                List.of(),
                Reloads.NONE,
                Costs.NONE,
                null);
    }

    /** Infinite where there is no limit. */
    public double capacity(int dimension) {
        return dimension < capacity.size() ? capacity.get(dimension) : Double.POSITIVE_INFINITY;
    }

    /** Whether the two differ in name at most. */
    public boolean isLike(Vehicle other) {
        return withName(other.name).equals(other);
    }

    public Vehicle withName(String newName) {
        return new Vehicle(newName, start, end, capacity, shift, limits, skills, breaks, reloads, costs, profile);
    }

    public Vehicle withStart(int newStart) {
        return new Vehicle(name, newStart, end, capacity, shift, limits, skills, breaks, reloads, costs, profile);
    }

    public Vehicle withEnd(int newEnd) {
        return new Vehicle(name, start, newEnd, capacity, shift, limits, skills, breaks, reloads, costs, profile);
    }

    public Vehicle withCapacity(Load newCapacity) {
        return new Vehicle(name, start, end, newCapacity, shift, limits, skills, breaks, reloads, costs, profile);
    }

    public Vehicle withShift(TimeWindow newShift) {
        return new Vehicle(name, start, end, capacity, newShift, limits, skills, breaks, reloads, costs, profile);
    }

    public Vehicle withLimits(Limits newLimits) {
        return new Vehicle(name, start, end, capacity, shift, newLimits, skills, breaks, reloads, costs, profile);
    }

    public Vehicle withSkills(Set<String> newSkills) {
        return new Vehicle(name, start, end, capacity, shift, limits, newSkills, breaks, reloads, costs, profile);
    }

    public Vehicle withBreaks(List<Break> newBreaks) {
        return new Vehicle(name, start, end, capacity, shift, limits, skills, newBreaks, reloads, costs, profile);
    }

    public Vehicle withReloads(Reloads newReloads) {
        return new Vehicle(name, start, end, capacity, shift, limits, skills, breaks, newReloads, costs, profile);
    }

    public Vehicle withCosts(Costs newCosts) {
        return new Vehicle(name, start, end, capacity, shift, limits, skills, breaks, reloads, newCosts, profile);
    }

    public Vehicle withProfile(@Nullable Profile newProfile) {
        return new Vehicle(name, start, end, capacity, shift, limits, skills, breaks, reloads, costs, newProfile);
    }
}
