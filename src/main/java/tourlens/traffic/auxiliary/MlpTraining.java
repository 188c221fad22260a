package tourlens.traffic.auxiliary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/** Fits a {@link Mlp} by least squares. It works on standardised numbers, and folds the scales into the weights. */
final class MlpTraining {
    /** As in Adamo et al. */
    private static final int HIDDEN_UNITS = 5;

    private static final int ROUNDS = 200;

    private final int width;
    private final int firstOutputWeight;
    private final Scale[] inputScales;
    private final Scale targetScale;
    private final double[][] inputs;
    private final double[][] targets;

    private record Scale(double mean, double spread) {
        static Scale of(DoubleStream values) {
            double[] known = values.filter(Double::isFinite).toArray();
            double mean = Arrays.stream(known).average().orElse(0);
            double variance = Arrays.stream(known)
                    .map(value -> (value - mean) * (value - mean))
                    .average()
                    .orElse(0);
            return new Scale(mean, variance > 0 ? Math.sqrt(variance) : 1);
        }

        double standardise(double value) {
            return (value - mean) / spread;
        }
    }

    /** One row for each example. A target that is not a number is unknown, and costs nothing. */
    MlpTraining(double[][] givenInputs, double[][] givenTargets) {
        width = givenInputs[0].length;
        firstOutputWeight = HIDDEN_UNITS * (width + 1);
        inputScales = new Scale[width];
        Arrays.setAll(inputScales, input -> Scale.of(Arrays.stream(givenInputs).mapToDouble(row -> row[input])));
        targetScale = Scale.of(Arrays.stream(givenTargets).flatMapToDouble(Arrays::stream));
        inputs = new double[givenInputs.length][width];
        targets = new double[givenInputs.length][width];
        for (int example = 0; example < inputs.length; example++) {
            for (int index = 0; index < width; index++) {
                inputs[example][index] = inputScales[index].standardise(givenInputs[example][index]);
                targets[example][index] = targetScale.standardise(givenTargets[example][index]);
            }
        }
    }

    /** The more decay, the nearer each output stays to its mean. */
    Mlp fit(double decay, long seed) {
        double[] start = new SplittableRandom(seed)
                .doubles(firstOutputWeight + width * (HIDDEN_UNITS + 1L), -0.5, 0.5)
                .toArray();
        return network(Lbfgs.minimise((weights, gradient) -> loss(decay, weights, gradient), start, ROUNDS));
    }

    /** Half the sum of squared errors and of the decayed weights, with its gradient by back-propagation. */
    private double loss(double decay, double[] weights, double[] gradient) {
        double loss = 0;
        for (int index = 0; index < weights.length; index++) {
            gradient[index] = isOutputBias(index) ? 0 : decay * weights[index];
            loss += gradient[index] * weights[index] / 2;
        }
        double[] active = new double[HIDDEN_UNITS];
        double[] hiddenError = new double[HIDDEN_UNITS];
        for (int example = 0; example < inputs.length; example++) {
            for (int unit = 0; unit < HIDDEN_UNITS; unit++) {
                active[unit] = StrictMath.tanh(weightedSum(weights, unit * (width + 1), inputs[example]));
                hiddenError[unit] = 0;
            }
            for (int output = 0; output < width; output++) {
                int first = firstOutputWeight + output * (HIDDEN_UNITS + 1);
                double error = weightedSum(weights, first, active) - targets[example][output];
                if (!Double.isNaN(error)) {
                    loss += error * error / 2;
                    addGradient(gradient, first, active, error);
                    for (int unit = 0; unit < HIDDEN_UNITS; unit++) {
                        hiddenError[unit] += error * weights[first + unit];
                    }
                }
            }
            for (int unit = 0; unit < HIDDEN_UNITS; unit++) {
                addGradient(
                        gradient,
                        unit * (width + 1),
                        inputs[example],
                        hiddenError[unit] * (1 - active[unit] * active[unit]));
            }
        }
        return loss;
    }

    private boolean isOutputBias(int weight) {
        return weight >= firstOutputWeight && (weight - firstOutputWeight) % (HIDDEN_UNITS + 1) == HIDDEN_UNITS;
    }

    private static double weightedSum(double[] weights, int first, double[] values) {
        double sum = weights[first + values.length];
        for (int index = 0; index < values.length; index++) {
            sum += weights[first + index] * values[index];
        }
        return sum;
    }

    private static void addGradient(double[] gradient, int first, double[] values, double error) {
        for (int index = 0; index < values.length; index++) {
            gradient[first + index] += error * values[index];
        }
        gradient[first + values.length] += error;
    }

    private Mlp network(double[] weights) {
        List<List<Double>> hidden = new ArrayList<>();
        for (int first = 0; first < firstOutputWeight; first += width + 1) {
            double[] unit = Arrays.copyOfRange(weights, first, first + width + 1);
            for (int input = 0; input < width; input++) {
                unit[input] /= inputScales[input].spread();
                unit[width] -= unit[input] * inputScales[input].mean();
            }
            hidden.add(Arrays.stream(unit).boxed().toList());
        }
        List<List<Double>> outputs = new ArrayList<>();
        for (int first = firstOutputWeight; first < weights.length; first += HIDDEN_UNITS + 1) {
            double[] unit = Arrays.stream(weights, first, first + HIDDEN_UNITS + 1)
                    .map(weight -> weight * targetScale.spread())
                    .toArray();
            unit[HIDDEN_UNITS] += targetScale.mean();
            outputs.add(Arrays.stream(unit).boxed().toList());
        }
        return new Mlp(hidden, outputs);
    }
}
