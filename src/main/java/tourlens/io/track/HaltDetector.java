package tourlens.io.track;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds a trajectory's halts by optimal partitioning. A sample in a halt costs its squared distance from the halt's
 * centre, in units of the noise; a moving sample costs a constant, and so does each halt. Unlike a fixed radius, this
 * tells apart two halts that are only a house apart.
 */
final class HaltDetector {
    private static final double MOVING_COST = 3.5;
    private static final double HALT_COST = 6;
    private static final double SHORTEST_SECONDS = 15;
    // Bounds the work. A longer halt is found in pieces, which are then joined.
    private static final int LONGEST_SAMPLES = 240;
    private static final double LARGEST_STEP = 150;

    private static final double LEAST_NOISE = 8;
    private static final double MOST_NOISE = 25;
    private static final double NOISE_SECONDS = 25;
    // The lower quartile of the steps between samples over the noise, where a vehicle stands half the time or more.
    private static final double QUARTILE_PER_NOISE = 1.4;

    // Halts that follow each other within this distance are one: the fix has only drifted.
    private static final double DRIFT_METRES = 12;
    private static final double DRIFT_SECONDS = 30;

    private HaltDetector() {}

    /** In the order of time. */
    static List<Halt> find(Trajectory trajectory) {
        List<Trajectory.Sample> samples = trajectory.samples();
        int[] haltStart = partition(samples, noise(samples));
        Deque<Halt> halts = new ArrayDeque<>();
        int last = samples.size() - 1;
        while (last >= 0) {
            int first = haltStart[last];
            if (first >= 0) {
                Halt halt = Halt.of(samples, first, last);
                Halt next = halts.peekFirst();
                boolean drifted = next != null
                        && next.start() - halt.end() <= DRIFT_SECONDS
                        && next.place().distanceTo(halt.place()) <= DRIFT_METRES;
                halts.addFirst(
                        drifted ? Halt.of(samples, first, halts.removeFirst().last()) : halt);
            }
            last = first >= 0 ? first - 1 : last - 1;
        }
        return List.copyOf(halts);
    }

    /** For each sample, where the halt starts with which the best partition up to it ends, or −1 if it ends moving. */
    private static int[] partition(List<Trajectory.Sample> samples, double noise) {
        double[] least = new double[samples.size() + 1];
        int[] haltStart = new int[samples.size()];
        for (int last = 0; last < samples.size(); last++) {
            least[last + 1] = least[last] + MOVING_COST;
            haltStart[last] = -1;
            Trajectory.Sample end = samples.get(last);
            double x = 0;
            double y = 0;
            double squares = 0;
            for (int first = last - 1; first >= Math.max(0, last - LONGEST_SAMPLES); first--) {
                Trajectory.Sample start = samples.get(first);
                double east = start.place().x() - end.place().x();
                double north = start.place().y() - end.place().y();
                if (east * east + north * north > LARGEST_STEP * LARGEST_STEP) {
                    break;
                }
                x += east;
                y += north;
                squares += east * east + north * north;
                double scatter = squares - (x * x + y * y) / (last - first + 1);
                double cost = least[first] + HALT_COST + scatter / (2 * noise * noise);
                if (cost < least[last + 1] && end.time() - start.time() >= SHORTEST_SECONDS) {
                    least[last + 1] = cost;
                    haltStart[last] = first;
                }
            }
        }
        return haltStart;
    }

    /** The standard deviation of a sample along either axis, in metres. */
    private static double noise(List<Trajectory.Sample> samples) {
        List<Trajectory.Sample> recorded =
                samples.stream().filter(sample -> !sample.filled()).toList();
        // Over several samples, so that an error that drifts slowly shows too.
        double[] steps = IntStream.range(1, recorded.size())
                .mapToDouble(last -> {
                    int first = last - 1;
                    while (first > 0
                            && recorded.get(last).time()
                                            - recorded.get(first - 1).time()
                                    <= NOISE_SECONDS) {
                        first--;
                    }
                    return recorded.get(last)
                            .place()
                            .distanceTo(recorded.get(first).place());
                })
                .sorted()
                .toArray();
        double estimate = steps.length == 0 ? 0 : steps[steps.length / 4] / QUARTILE_PER_NOISE;
        return Math.max(LEAST_NOISE, Math.min(MOST_NOISE, estimate));
    }
}
