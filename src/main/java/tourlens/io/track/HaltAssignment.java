package tourlens.io.track;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import tourlens.model.Position;

/**
 * Gives each stop the halt at which it was served. A stop would rather have a halt of its own, and a long one, than
 * share the nearest: that is what tells two visits to one street apart. Solved by Bertsekas's auction.
 */
final class HaltAssignment {
    static final int NONE = -1;

    /** How far a driver walks to a stop from a halt of its own, in metres. */
    static final double OWN_REACH = 100;

    private static final double SHARED_REACH = 50;
    private static final double USUAL_WALK = 18;

    // A halt of a minute or more is probably a delivery, and a shorter one may be traffic.
    private static final double OWN_HALT_VALUE = 4;
    private static final double DELIVERY_SECONDS = 60;
    private static final double LEAST_BID = 0.01;

    private record Option(int halt, double metres, double value) {}

    private HaltAssignment() {}

    /** For each place the index of its halt, or {@link #NONE}. */
    static int[] of(List<Position> places, List<Halt> halts) {
        List<List<Option>> options =
                places.stream().map(place -> options(place, halts)).toList();
        int[] chosen = new int[places.size()];
        int[] owner = new int[halts.size()];
        Arrays.fill(owner, NONE);
        double[] price = new double[halts.size()];
        Deque<Integer> bidders =
                new ArrayDeque<>(IntStream.range(0, places.size()).boxed().toList());
        while (!bidders.isEmpty()) {
            int stop = bidders.remove();
            Option shared = shared(options.get(stop));
            int best = NONE;
            double bestGain = shared.value();
            double secondGain = bestGain;
            for (Option option : options.get(stop)) {
                double gain =
                        option.value() + OWN_HALT_VALUE * delivering(halts.get(option.halt())) - price[option.halt()];
                secondGain = Math.max(secondGain, Math.min(gain, bestGain));
                if (gain > bestGain) {
                    bestGain = gain;
                    best = option.halt();
                }
            }
            chosen[stop] = best == NONE ? shared.halt() : best;
            if (best != NONE) {
                price[best] += bestGain - secondGain + LEAST_BID;
                if (owner[best] != NONE) {
                    bidders.add(owner[best]);
                }
                owner[best] = stop;
            }
        }
        return chosen;
    }

    private static List<Option> options(Position place, List<Halt> halts) {
        List<Option> options = new ArrayList<>();
        for (int index = 0; index < halts.size(); index++) {
            double metres = place.distanceTo(halts.get(index).place());
            if (metres <= OWN_REACH) {
                options.add(new Option(index, metres, walk(metres) + delivering(halts.get(index))));
            }
        }
        return options;
    }

    private static Option shared(List<Option> options) {
        return options.stream()
                .filter(option -> option.metres() <= SHARED_REACH)
                .max(Comparator.comparingDouble(Option::value))
                .orElse(new Option(NONE, 0, walk(OWN_REACH) + OWN_HALT_VALUE / 2));
    }

    /** The log likelihood of a walk, with a longer tail than a normal distribution has. */
    private static double walk(double metres) {
        return -2.5 * Math.log1p(metres * metres / (3 * USUAL_WALK * USUAL_WALK));
    }

    /** From −1 to 1: whether the halt is long enough for a delivery. */
    private static double delivering(Halt halt) {
        return Math.min(1, 2 * halt.duration() / DELIVERY_SECONDS - 1);
    }
}
