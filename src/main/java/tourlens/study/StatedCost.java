package tourlens.study;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import tourlens.measure.Figures;
import tourlens.method.Parameter;
import tourlens.method.Result;
import tourlens.model.Problem;
import tourlens.model.Unit;

/** Explains why a solution file states another cost than its plan is judged to have. */
final class StatedCost {
    private static final String ROUNDING = "rounding";
    private static final int MOST_ZEROS = 3;
    /** Costs that are stated in thousandths were summed from legs that were each rounded to a thousandth. */
    private static final double SCALED_NOISE = 1e-5;

    private final BigDecimal stated;

    StatedCost(BigDecimal stated) {
        this.stated = stated;
    }

    /** Empty if the two agree. {@code given} is the problem before any condition. */
    Optional<String> explain(Scoring scoring, Problem given, Result result) {
        double cost = result.figures().cost();
        String start = "The file states a cost of " + stated.toPlainString();
        OptionalInt power = scale(cost);
        if (power.isPresent()) {
            return power.getAsInt() == 0
                    ? Optional.empty()
                    : Optional.of(start + ", which is this plan's cost" + scaled(power.getAsInt()) + ".");
        }
        for (String rounding : roundings(given)) {
            Scoring other = new Scoring(
                    scoring.rulesOf(), scoring.settings().with(ROUNDING, rounding), scoring.invalidScores());
            power = scale(Figures.of(other.conditioned(given), result.plan()).cost());
            if (power.isPresent()) {
                return Optional.of(start + ", which is this plan's cost with --set rounding=" + rounding
                        + (power.getAsInt() == 0 ? "" : "," + scaled(power.getAsInt())) + ".");
            }
        }
        return Optional.of(start + ", but this plan costs " + Unit.number(cost) + ".");
    }

    private static List<String> roundings(Problem problem) {
        return Conditions.parameters(false, problem).stream()
                .filter(parameter -> parameter.name().equals(ROUNDING))
                .flatMap(parameter -> ((Parameter.Choice) parameter).options().stream())
                .toList();
    }

    /** The power of ten that makes the cost the stated one. One with fewer than two decimals is taken as exact. */
    private OptionalInt scale(double cost) {
        double lastDigit = stated.scale() >= 2 ? Math.pow(10, -stated.scale()) : 0;
        return IntStream.rangeClosed(-MOST_ZEROS, MOST_ZEROS)
                .filter(power -> power == 0 || stated.signum() > 0)
                .filter(power -> Math.abs(cost * Math.pow(10, power) - stated.doubleValue())
                        <= Math.max(lastDigit / 2, (power == 0 ? 1e-9 : SCALED_NOISE) * stated.doubleValue()) + 1e-9)
                .reduce((one, other) -> Math.abs(one) <= Math.abs(other) ? one : other);
    }

    private static String scaled(int power) {
        return (power > 0 ? " times " : " divided by ") + Math.round(Math.pow(10, Math.abs(power)));
    }
}
