package tourlens.driver.places;

import java.util.List;
import java.util.stream.IntStream;
import tourlens.driver.logit.Logit;

/**
 * The expected gap between two stops, by a fractional logit: the gap over the number of stops is the chance that a third
 * stop is served between them. The challenge score grows with the sum of the gaps along a tour.
 */
final class GapRegression {
    private final PairFeatures features;
    private final int size;
    private final int[][] neighbours;
    private final int[][] nearer;
    private final int[][] clusterSize;
    private final int[][] sampledRanks;
    private final double[] logOf;

    GapRegression(PairFeatures features, List<int[]> sampled) {
        this.features = features;
        StopGeometry geometry = features.geometry();
        size = geometry.size();
        neighbours = StopGeometry.neighbours(size, geometry::ratio);
        nearer = new int[size][size];
        for (int stop = 1; stop < size; stop++) {
            for (int rank = 0; rank < neighbours[stop].length; rank++) {
                nearer[stop][neighbours[stop][rank]] = rank + 1;
            }
        }
        clusterSize = SingleLinkage.clusterSizes(
                size, (one, other) -> geometry.ratio(one, other) + geometry.ratio(other, one));
        sampledRanks = new int[size][sampled.size()];
        for (int sample = 0; sample < sampled.size(); sample++) {
            for (int rank = 0; rank < size - 1; rank++) {
                sampledRanks[sampled.get(sample)[rank]][sample] = rank;
            }
        }
        logOf = IntStream.rangeClosed(0, 2 * size).mapToDouble(StrictMath::log).toArray();
    }

    /** The other drop-offs, the nearest first. The caller must not change the array. */
    int[] neighbours(int stop) {
        return neighbours[stop];
    }

    /** In the order of {@link GapFeature}. */
    double[] measure(int one, int other) {
        int samples = sampledRanks[one].length;
        double gaps = 0;
        double logGaps = 0;
        for (int sample = 0; sample < samples; sample++) {
            int gap = Math.abs(sampledRanks[one][sample] - sampledRanks[other][sample]);
            gaps += gap;
            logGaps += logOf[gap + 1];
        }
        double logTime = features.geometry().logTime(one, other);
        PairHistory pair = features.history(one, other);
        return new double[] {
            1,
            logOf[size],
            logTime,
            logOf[1 + nearer[one][other] + nearer[other][one]],
            logOf[clusterSize[one][other]],
            StrictMath.log1p(gaps / samples),
            logGaps / samples,
            pair.narrow().matched(),
            pair.narrow().logGap(),
            pair.narrow().together(),
            pair.wide().matched(),
            pair.wide().logGap(),
            pair.wide().together(),
            pair.narrow().matched() * logTime,
            pair.apart()
        };
    }

    /** Symmetric, and 0 for the depot. */
    double[][] expected(double[] coefficients) {
        double[][] gaps = new double[size][size];
        for (int one = 1; one < size; one++) {
            for (int other = 1; other < one; other++) {
                gaps[one][other] = size * Logit.chance(Logit.utility(coefficients, measure(one, other)));
                gaps[other][one] = gaps[one][other];
            }
        }
        return gaps;
    }
}
