package tourlens.traffic;

import java.util.List;
import tourlens.method.Parameter;
import tourlens.method.Settings;
import tourlens.model.Problem;

/** The departure and the congestion, which change the problem for any method. */
public final class TrafficConditions {
    private TrafficConditions() {}

    public static List<Parameter> parameters(Problem problem, boolean plansForTraffic) {
        return List.of();
    }

    public static Problem apply(Problem problem, boolean plansForTraffic, Settings settings) {
        return problem;
    }
}
