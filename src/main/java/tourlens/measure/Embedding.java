package tourlens.measure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import tourlens.model.Position;
import tourlens.model.TravelMatrix;

/**
 * Places on a plane whose distances resemble a matrix's times: classical scaling of a few far-apart landmarks, with the
 * other stops placed by their times to those (de Silva and Tenenbaum's landmark scaling).
 */
public final class Embedding {
    private static final int LANDMARKS = 60;

    private Embedding() {}

    /** A position for each stop, in the unit of the times. */
    public static List<Position> of(TravelMatrix times) {
        int[] landmarks = landmarks(times);
        int count = landmarks.length;
        double[] meanSquare = new double[count];
        Arrays.setAll(
                meanSquare,
                i -> Arrays.stream(landmarks)
                                .mapToDouble(other -> square(times, landmarks[i], other))
                                .sum()
                        / count);
        double overall = Arrays.stream(meanSquare).sum() / count;
        RealMatrix products = MatrixUtils.createRealMatrix(count, count);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j <= i; j++) {
                double product =
                        (meanSquare[i] + meanSquare[j] - overall - square(times, landmarks[i], landmarks[j])) / 2;
                products.setEntry(i, j, product);
                products.setEntry(j, i, product);
            }
        }
        EigenDecompositionSymmetric axes = new EigenDecompositionSymmetric(products);
        double[] across = coordinates(times, landmarks, meanSquare, axes, 0);
        double[] up = coordinates(times, landmarks, meanSquare, axes, 1);
        return IntStream.range(0, times.size())
                .mapToObj(stop -> new Position(across[stop], up[stop]))
                .toList();
    }

    private static double[] coordinates(
            TravelMatrix times, int[] landmarks, double[] meanSquare, EigenDecompositionSymmetric axes, int axis) {
        double[] coordinates = new double[times.size()];
        // Stops on a line, or at one spot, leave an axis with no extent.
        if (axis >= landmarks.length || axes.getEigenvalue(axis) <= 1e-9 * Math.abs(axes.getEigenvalue(0))) {
            return coordinates;
        }
        double[] direction = axes.getEigenvector(axis).toArray();
        double extent = Math.sqrt(axes.getEigenvalue(axis));
        for (int stop = 0; stop < coordinates.length; stop++) {
            for (int i = 0; i < landmarks.length; i++) {
                coordinates[stop] += direction[i] * (meanSquare[i] - square(times, landmarks[i], stop)) / (2 * extent);
            }
        }
        return coordinates;
    }

    /** Each landmark is the stop farthest from those before it. */
    private static int[] landmarks(TravelMatrix times) {
        int[] landmarks = new int[Math.min(LANDMARKS, times.size())];
        double[] nearest = new double[times.size()];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        for (int i = 1; i < landmarks.length; i++) {
            nearest[landmarks[i - 1]] = -1;
            for (int stop = 0; stop < nearest.length; stop++) {
                nearest[stop] = Math.min(nearest[stop], square(times, landmarks[i - 1], stop));
                if (nearest[stop] > nearest[landmarks[i]]) {
                    landmarks[i] = stop;
                }
            }
        }
        return landmarks;
    }

    private static double square(TravelMatrix times, int a, int b) {
        double bothWays = a == b ? 0 : (times.between(a, b) + times.between(b, a)) / 2;
        return bothWays * bothWays;
    }
}
