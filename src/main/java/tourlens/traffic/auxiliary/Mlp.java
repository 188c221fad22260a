package tourlens.traffic.auxiliary;

import java.util.List;

/**
 * A multilayer perceptron (MLP) with one hidden layer of tanh units, and as many outputs as inputs. Stored in models.
 *
 * @param hidden for each hidden unit, its weight for each input and then its bias
 * @param outputs for each output, its weight for each hidden unit and then its bias
 */
record Mlp(List<List<Double>> hidden, List<List<Double>> outputs) {
    Mlp {
        hidden = checked(hidden, outputs.size());
        outputs = checked(outputs, hidden.size());
    }

    double[] predict(double[] inputs) {
        double[] active = hidden.stream()
                .mapToDouble(unit -> StrictMath.tanh(weightedSum(unit, inputs)))
                .toArray();
        return outputs.stream().mapToDouble(unit -> weightedSum(unit, active)).toArray();
    }

    private static double weightedSum(List<Double> unit, double[] values) {
        double sum = unit.get(values.length);
        for (int index = 0; index < values.length; index++) {
            sum += unit.get(index) * values[index];
        }
        return sum;
    }

    private static List<List<Double>> checked(List<List<Double>> layer, int inputs) {
        if (layer.isEmpty()
                || !layer.stream()
                        .allMatch(unit ->
                                unit.size() == inputs + 1 && unit.stream().allMatch(Double::isFinite))) {
            throw new IllegalArgumentException("Each unit of this layer needs " + (inputs + 1) + " finite weights");
        }
        return layer.stream().map(List::copyOf).toList();
    }
}
