package tourlens.fleet.elimination;

import java.util.Arrays;
import tourlens.fleet.elimination.route.Instance;
import tourlens.model.Problem;

/** How hard each customer is to place, judged before any search: by its window and its distance from the depot. */
final class CustomerProfile {
    /** Keeps a window of one instant from dividing by zero. */
    private static final double NARROWEST = 1e-3;

    private final Instance instance;
    private final int count;
    private final double[] width;
    private final double meanWidth;
    private final double meanDepotDistance;
    private final double maxDepotDistance;

    CustomerProfile(Instance instance) {
        this.instance = instance;
        int[] customers = instance.customers();
        count = customers.length;
        width = new double[instance.size()];
        double start = instance.opens(Problem.DEPOT);
        double end = endOfDay(customers);
        for (int customer : customers) {
            double open = Math.min(end, instance.closes(customer)) - Math.max(start, instance.opens(customer));
            width[customer] = Double.isFinite(end) && end > start ? Math.max(NARROWEST, open / (end - start)) : 1;
        }
        meanWidth = Arrays.stream(customers).mapToDouble(this::width).average().orElse(1);
        meanDepotDistance = Arrays.stream(customers)
                .mapToDouble(this::depotDistance)
                .average()
                .orElse(0);
        maxDepotDistance =
                Arrays.stream(customers).mapToDouble(this::depotDistance).max().orElse(0);
    }

    /** A depot that never closes gives no scale, so the last window to close does. */
    private double endOfDay(int[] customers) {
        double closing = instance.closes(Problem.DEPOT);
        return Double.isFinite(closing)
                ? closing
                : Arrays.stream(customers)
                        .mapToDouble(instance::closes)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(closing);
    }

    int customers() {
        return count;
    }

    /** The window's share of the day; the paper's time constraint factor TC. */
    double width(int customer) {
        return width[customer];
    }

    double meanWidth() {
        return meanWidth;
    }

    /** The distance from the depot, as the mean of both directions. */
    double depotDistance(int customer) {
        return apart(Problem.DEPOT, customer);
    }

    double meanDepotDistance() {
        return meanDepotDistance;
    }

    /** From 0 at the depot to 1 for the farthest customer. */
    double relativeDepotDistance(int customer) {
        return maxDepotDistance > 0 ? depotDistance(customer) / maxDepotDistance : 0;
    }

    /** Equation 3: far customers with narrow windows are the hard ones. */
    double difficulty(int customer) {
        return relativeDepotDistance(customer) * Math.sqrt(meanWidth / width[customer]);
    }

    /** Of the angle between two customers at the depot. The law of cosines gives it without any coordinates. */
    double cosine(int one, int other) {
        double first = depotDistance(one);
        double second = depotDistance(other);
        double across = apart(one, other);
        return first * second == 0
                ? 1
                : Math.max(-1, (first * first + second * second - across * across) / (2 * first * second));
    }

    private double apart(int one, int other) {
        return (instance.travel(one, other) + instance.travel(other, one)) / 2;
    }
}
