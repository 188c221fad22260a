package tourlens.windows.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import tourlens.model.Problem;
import tourlens.windows.core.ServiceTimeBounds;
import tourlens.windows.core.TsptwInstance;

/** The arcs that an exact solve must consider, and the windows narrowed to what can be reached. Times are in ticks. */
final class ArcSet {
    final TsptwInstance instance;
    final TimeScale scale;
    /** When service can start, from the departure. The depot's are the times of return. */
    final long[] earliest;

    final long[] latest;
    private final List<Arc> possible = new ArrayList<>();

    /** A leg that the model may use. The service is that at its start. */
    record Arc(int from, int to, long travel, long serviceAndTravel) {}

    /** Every stop must be within reach. */
    ArcSet(TsptwInstance instance) {
        this.instance = instance;
        ServiceTimeBounds bounds = new ServiceTimeBounds(instance);
        double horizon = horizon();
        scale = TimeScale.suiting(instance, horizon);
        earliest = new long[instance.size];
        latest = new long[instance.size];
        for (int stop = 0; stop < instance.size; stop++) {
            earliest[stop] = scale.of(bounds.earliest[stop] - instance.departure);
            latest[stop] = scale.of(Math.min(horizon, bounds.latest[stop] - instance.departure));
        }
        for (int from = 0; from < instance.size; from++) {
            for (int to = 0; to < instance.size; to++) {
                Arc arc = between(from, to);
                if (from != to && earliest[from] + arc.serviceAndTravel() <= latest[to] && !hasStopBetween(from, to)) {
                    possible.add(arc);
                }
            }
        }
    }

    List<Arc> possible() {
        return List.copyOf(possible);
    }

    void removeIf(Predicate<Arc> useless) {
        possible.removeIf(useless);
    }

    /** The arcs of a tour, in order, from the depot and back to it. */
    List<Arc> along(int[] dropOffs) {
        return IntStream.rangeClosed(0, dropOffs.length)
                .mapToObj(index -> between(
                        index == 0 ? Problem.DEPOT : dropOffs[index - 1],
                        index == dropOffs.length ? Problem.DEPOT : dropOffs[index]))
                .toList();
    }

    /** When service starts after an arc, given when it started before. */
    long startAfter(Arc arc, long start) {
        return Math.max(earliest[arc.to()], start + arc.serviceAndTravel());
    }

    private Arc between(int from, int to) {
        long travel = scale.of(instance.travel(from, to));
        return new Arc(from, to, travel, scale.of(instance.service[from]) + travel);
    }

    /** No tour lasts longer. */
    private double horizon() {
        double horizon = Arrays.stream(instance.opens).max().orElseThrow() - instance.departure + 1;
        for (int stop = 0; stop < instance.size; stop++) {
            int from = stop;
            horizon += IntStream.range(0, instance.size)
                    .mapToDouble(to -> instance.serviceAndTravel(from, to))
                    .max()
                    .orElseThrow();
        }
        return horizon;
    }

    private boolean hasStopBetween(int from, int to) {
        for (int stop = 1; stop < instance.size; stop++) {
            if (stop != from && stop != to && mustPrecede(from, stop) && mustPrecede(stop, to)) {
                return true;
            }
        }
        return false;
    }

    private boolean mustPrecede(int first, int second) {
        return first == Problem.DEPOT
                || second == Problem.DEPOT
                || earliest[second] + scale.of(instance.service[second]) > latest[first];
    }
}
