package tourlens.fleet;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import tourlens.model.TravelMatrix;

/** The conventions under which benchmark results are published. Each holds for time and distance alike. */
enum Rounding {
    NONE("none"),
    ONE_DECIMAL("one-decimal"),
    NEAREST("nearest");

    /** Keeps a leg of 2.3 that was computed as 2.2999999999999998 from being cut to 2.2. */
    private static final double NOISE = 1e-9;

    private final String word;

    Rounding(String word) {
        this.word = word;
    }

    static List<String> words() {
        return Arrays.stream(values()).map(rounding -> rounding.word).toList();
    }

    static Rounding named(String word) {
        return values()[words().indexOf(word)];
    }

    TravelMatrix applyTo(TravelMatrix times) {
        return switch (this) {
            case NONE -> times;
            case ONE_DECIMAL -> each(times, time -> Math.floor(time * 10 + NOISE) / 10);
            case NEAREST -> each(times, time -> Math.floor(time + 0.5));
        };
    }

    private static TravelMatrix each(TravelMatrix times, DoubleUnaryOperator change) {
        return TravelMatrix.of(
                times.size(), times.origin(), (from, to) -> change.applyAsDouble(times.between(from, to)));
    }
}
