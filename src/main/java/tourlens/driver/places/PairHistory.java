package tourlens.driver.places;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * What past routes did between the places of two stops, as means over the routes that pass near both. Each mean is
 * shrunk towards 0, so that a poor match says little. One object is measured again for each pair.
 */
final class PairHistory {
    // The weight of an imaginary route that says nothing.
    private static final double SHRINKAGE = 0.5;

    // Functions of the difference in rank are tabulated, since they are needed for every pair on every route.
    private static final int STEPS_PER_RANK = 2;
    private static final int TABULATED = 1024;
    private static final double[] LOG_GAP = table(StrictMath::log1p);
    private static final double[] TOGETHER = table(gap -> StrictMath.exp(-gap / 6));
    private static final double[] SOON = table(gap -> StrictMath.exp(-gap / 20));

    /** The sums at one scale of matching. */
    static final class Scale {
        private double weight;
        private double logGap;
        private double together;

        /** From 0 to 1: how well past routes cover both places. */
        double matched() {
            return mean(weight);
        }

        /** The logarithm of one more than the difference in rank. */
        double logGap() {
            return mean(logGap);
        }

        /** 1 if they were served at once, falling to 1/e at six stops apart. */
        double together() {
            return mean(together);
        }

        private double mean(double sum) {
            return sum / (weight + SHRINKAGE);
        }

        private void clear() {
            weight = 0;
            logGap = 0;
            together = 0;
        }

        private void add(double matchWeight, int gap) {
            weight += matchWeight;
            logGap += matchWeight * LOG_GAP[gap];
            together += matchWeight * TOGETHER[gap];
        }
    }

    private final Scale narrow = new Scale();
    private final Scale wide = new Scale();
    private final Matches matches;
    private double before;
    private double soonBefore;
    private double onOneOnly;

    PairHistory(Matches matches) {
        this.matches = matches;
    }

    private static double[] table(DoubleUnaryOperator ofGap) {
        return IntStream.range(0, TABULATED)
                .mapToDouble(step -> ofGap.applyAsDouble((double) step / STEPS_PER_RANK))
                .toArray();
    }

    /** Forgets the pair before, and returns this object. */
    PairHistory measure(int from, int to) {
        narrow.clear();
        wide.clear();
        before = 0;
        soonBefore = 0;
        onOneOnly = 0;
        Matches.Match[] others = matches.of(to);
        int next = 0;
        for (Matches.Match one : matches.of(from)) {
            while (next < others.length && others[next].route() < one.route()) {
                onOneOnly += weight(others[next++]);
            }
            if (next < others.length && others[next].route() == one.route()) {
                add(one, others[next++]);
            } else {
                onOneOnly += weight(one);
            }
        }
        while (next < others.length) {
            onOneOnly += weight(others[next++]);
        }
        return this;
    }

    private void add(Matches.Match from, Matches.Match to) {
        double difference = to.rank() - from.rank();
        int gap = Math.min(TABULATED - 1, (int) (Math.abs(difference) * STEPS_PER_RANK + 0.5));
        double narrowWeight = from.narrow() * to.narrow();
        double wideWeight = from.wide() * to.wide();
        narrow.add(narrowWeight, gap);
        wide.add(wideWeight, gap);
        before += wideWeight * Math.signum(difference);
        soonBefore += narrowWeight * Math.signum(difference) * SOON[gap];
        onOneOnly += Math.abs(weight(from) - weight(to));
    }

    private static double weight(Matches.Match match) {
        return match.wide() * match.wide();
    }

    Scale narrow() {
        return narrow;
    }

    Scale wide() {
        return wide;
    }

    /** From −1 to 1: whether the first place was served before the second. */
    double before() {
        return wide.mean(before);
    }

    /** As {@link #before}, but only on close matches and within some twenty stops. */
    double soonBefore() {
        return narrow.mean(soonBefore);
    }

    /** From 0 to 1: how often a route passed near one of the places and not the other. */
    double apart() {
        return onOneOnly / (onOneOnly + wide.weight + SHRINKAGE);
    }
}
