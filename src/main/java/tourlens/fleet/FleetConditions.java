package tourlens.fleet;

import java.util.List;
import tourlens.method.Parameter;
import tourlens.method.Settings;
import tourlens.model.Problem;

/** The fleet's settings, which change the problem for any method. */
public final class FleetConditions {
    private FleetConditions() {}

    public static List<Parameter> parameters(Problem problem) {
        return List.of();
    }

    public static Problem apply(Problem problem, Settings settings) {
        return problem;
    }
}
