package tourlens.study;

import java.util.Arrays;

/**
 * The mean of a sample, with its standard error.
 *
 * @param error the mean's standard error; not a number for fewer than two values, as is the mean for none
 */
public record Estimate(int count, double mean, double error) {
    public static Estimate of(double... values) {
        int count = values.length;
        double mean = Arrays.stream(values).average().orElse(Double.NaN);
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return new Estimate(count, mean, count < 2 ? Double.NaN : Math.sqrt(squares / (count - 1) / count));
    }
}
