package tourlens.driver;

import java.util.Map;

/**
 * The model for when the user has none: what {@link DriverLearner} makes of 143 routes of station DAU1 in the 2021
 * Amazon Last Mile Routing Research Challenge (Merchán et al.), less everything about particular zones. Learning never
 * reads it. {@code BuiltInTest} derives it afresh.
 */
final class BuiltIn {
    static final String STATION = "(built in)";

    private static final Map<String, Double> READING = Map.ofEntries(
            Map.entry("broken-joins", -2.827),
            Map.entry("broken-turns", -1.530),
            Map.entry("by-travel", -1.762),
            Map.entry("ends-near-station", -0.199),
            Map.entry("familiar-steps", 1.224),
            Map.entry("length", -3.656),
            Map.entry("usual-direction", 0.759));

    private static final Map<String, Double> STEP = Map.ofEntries(
            Map.entry("detached", 0.802),
            Map.entry("earliest", 1.521),
            Map.entry("familiar", 0.207),
            Map.entry("familiar-reversed", -0.106),
            Map.entry("jump", -0.282),
            Map.entry("least-time", -0.672),
            Map.entry("mean-time", -1.727),
            Map.entry("next", -0.167),
            Map.entry("next-directly", 0.831),
            Map.entry("next-if-faithful", 1.375),
            Map.entry("passed-over", -0.286),
            Map.entry("remote", 1.987),
            Map.entry("same-cluster", 0.114),
            Map.entry("same-super-zone", 0.032),
            Map.entry("start-at-head", 2.777),
            Map.entry("start-familiar", 1.014),
            Map.entry("start-place", -0.531),
            Map.entry("start-time", -1.376));

    private static final StationHistory HABITS =
            new StationHistory(Map.of(), Map.of("letters", 279, "numbers", 176), Map.of("letters", 13, "numbers", 9));

    static final DriverModel MODEL = new DriverModel(143, READING, STEP, Map.of(STATION, HABITS));

    private BuiltIn() {}
}
