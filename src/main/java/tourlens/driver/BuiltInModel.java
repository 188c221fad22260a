package tourlens.driver;

import java.util.Map;
import tourlens.driver.planned.StationHistory;

/**
 * The model for when the user has none: what {@link DriverLearner} makes of 143 routes of station DAU1 in the 2021
 * Amazon Last Mile Routing Research Challenge (Merchán et al.), less everything about particular zones. Learning never
 * reads it. {@code BuiltInModelTest} derives it afresh.
 */
final class BuiltInModel {
    static final String STATION = "(built in)";

    private static final Map<String, Double> PLANNED_ORDER = Map.ofEntries(
            Map.entry("broken-joins", -2.813),
            Map.entry("broken-turns", -1.509),
            Map.entry("by-travel", -3.018),
            Map.entry("ends-near-station", -0.201),
            Map.entry("familiar-steps", 1.227),
            Map.entry("length", -3.639),
            Map.entry("usual-direction", 0.764));

    private static final Map<String, Double> STEP = Map.ofEntries(
            Map.entry("detached", 0.802),
            Map.entry("earliest", 1.521),
            Map.entry("familiar", 0.207),
            Map.entry("familiar-reversed", -0.106),
            Map.entry("jump", -0.282),
            Map.entry("least-time", -0.671),
            Map.entry("mean-time", -1.728),
            Map.entry("next", -0.168),
            Map.entry("next-directly", 0.830),
            Map.entry("next-if-faithful", 1.377),
            Map.entry("passed-over", -0.285),
            Map.entry("remote", 1.988),
            Map.entry("same-cluster", 0.114),
            Map.entry("same-super-zone", 0.032),
            Map.entry("start-at-head", 2.782),
            Map.entry("start-familiar", 1.016),
            Map.entry("start-place", -0.528),
            Map.entry("start-time", -1.378));

    private static final StationHistory DIRECTIONS =
            new StationHistory(Map.of(), Map.of("letters", 279, "numbers", 176), Map.of("letters", 13, "numbers", 9));

    static final DriverModel MODEL = new DriverModel(143, PLANNED_ORDER, STEP, Map.of(STATION, DIRECTIONS));

    private BuiltInModel() {}
}
