package tourlens.driver.logit;

import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Something measured about an option, which a learned coefficient turns into evidence for or against it. */
public interface Feature {
    /** The slider that scales a coefficient. */
    enum Group {
        TRAVEL,
        STRUCTURE,
        HISTORY
    }

    /**
     * What is fixed about a feature.
     *
     * @param prior the coefficient before any route is seen: a small whole number where the meaning gives its sign, and otherwise 0
     */
    record Definition(Group group, double prior, String meaning) {}

    /** Every slider at 1. */
    ToDoubleFunction<Group> AS_LEARNED = group -> 1;

    /** The name of the enum constant. Model files hold it, so it must not change. */
    String name();

    int ordinal();

    Definition definition();

    /** This feature's entry in an array of all, such as their coefficients. */
    default double in(double[] values) {
        return values[ordinal()];
    }

    /** What a model stores the coefficient under. */
    default String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
