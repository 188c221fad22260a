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
            Map.entry("broken-joins", -2.510),
            Map.entry("broken-turns", -1.474),
            Map.entry("by-travel", -1.260),
            Map.entry("ends-near-station", -0.201),
            Map.entry("familiar-steps", 0.320),
            Map.entry("length", -3.419),
            Map.entry("usual-direction", 0.700));

    private static final Map<String, Double> STEP = Map.ofEntries(
            Map.entry("detached", 0.795),
            Map.entry("earliest", 1.495),
            Map.entry("familiar", 0.197),
            Map.entry("familiar-reversed", -0.112),
            Map.entry("jump", -0.290),
            Map.entry("least-time", -0.684),
            Map.entry("mean-time", -1.695),
            Map.entry("next", -0.219),
            Map.entry("next-directly", 0.813),
            Map.entry("next-if-faithful", 1.465),
            Map.entry("passed-over", -0.293),
            Map.entry("remote", 1.994),
            Map.entry("same-cluster", 0.118),
            Map.entry("same-super-zone", 0.029),
            Map.entry("start-at-head", 2.667),
            Map.entry("start-familiar", 0.751),
            Map.entry("start-place", -0.566),
            Map.entry("start-time", -1.391));

    private static final StationHistory HABITS = new StationHistory(
            Map.of(),
            Map.of(
                    "letters in even areas, even numbers",
                    58,
                    "letters in even areas, odd numbers",
                    3,
                    "letters in odd areas, even numbers",
                    4,
                    "letters in odd areas, odd numbers",
                    81,
                    "numbers in even areas",
                    5,
                    "numbers in odd areas",
                    103),
            Map.of(
                    "letters in even areas, even numbers",
                    2,
                    "letters in even areas, odd numbers",
                    63,
                    "letters in odd areas, even numbers",
                    77,
                    "letters in odd areas, odd numbers",
                    4,
                    "numbers in even areas",
                    73,
                    "numbers in odd areas",
                    4));

    static final DriverModel MODEL = new DriverModel(143, READING, STEP, Map.of(STATION, HABITS));

    private BuiltIn() {}
}
