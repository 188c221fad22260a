package tourlens.driver;

import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Something measured about an option, which a learned coefficient turns into evidence for or against it. */
interface Feature {
    /** The slider that scales a coefficient. */
    enum Group {
        TRAVEL,
        STRUCTURE,
        HISTORY
    }

    /** Every slider at 1. */
    ToDoubleFunction<Group> AS_LEARNED = group -> 1;

    /** The name of the enum constant. Model files hold it, so it must not change. */
    String name();

    int ordinal();

    Group group();

    String meaning();

    /** The coefficient before any route is seen: 1 or −1 where the feature's meaning gives its sign, and otherwise 0. */
    double prior();

    /** What a model stores the coefficient under. */
    default String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
