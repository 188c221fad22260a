package tourlens.samples;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tourlens.model.Problem;

/** Invents a driver's order: the zones as their ids run, but for one swapped pair, and short paths within them. */
final class SyntheticDriver {
    private final List<DeliveryArea.Door> doors;
    private final double[][] times;

    SyntheticDriver(List<DeliveryArea.Door> doors, double[][] times) {
        this.doors = doors;
        this.times = times;
    }

    /** The station, then the doors, numbered from 1. */
    List<Integer> order(Random random) {
        List<String> zones = new ArrayList<>(
                doors.stream().map(DeliveryArea.Door::zone).distinct().toList());
        int swapped = 1 + random.nextInt(zones.size() - 2);
        Collections.swap(zones, swapped, swapped + 1);
        List<Integer> order = new ArrayList<>(List.of(Problem.DEPOT));
        for (String zone : zones) {
            List<Integer> left = IntStream.rangeClosed(1, doors.size())
                    .filter(stop -> zoneOf(stop).equals(zone))
                    .boxed()
                    .collect(Collectors.toCollection(ArrayList::new));
            while (!left.isEmpty()) {
                double[] from = times[order.get(order.size() - 1)];
                Integer nearest = Collections.min(left, Comparator.comparingDouble(stop -> from[stop]));
                left.remove(nearest);
                order.add(nearest);
            }
        }
        for (int pass = 0; pass < 3; pass++) {
            untangle(order);
        }
        return order;
    }

    /** Keeps each reversal within a zone that saves time. */
    private void untangle(List<Integer> order) {
        for (int first = 1; first < order.size(); first++) {
            String zone = zoneOf(order.get(first));
            for (int last = first + 1;
                    last < order.size() && zoneOf(order.get(last)).equals(zone);
                    last++) {
                List<Integer> around = order.subList(first - 1, Math.min(last + 2, order.size()));
                List<Integer> stretch = around.subList(1, last - first + 2);
                double before = seconds(around);
                Collections.reverse(stretch);
                if (seconds(around) >= before) {
                    Collections.reverse(stretch);
                }
            }
        }
    }

    private double seconds(List<Integer> path) {
        return IntStream.range(1, path.size())
                .mapToDouble(position -> times[path.get(position - 1)][path.get(position)])
                .sum();
    }

    private String zoneOf(int stop) {
        return doors.get(stop - 1).zone();
    }
}
