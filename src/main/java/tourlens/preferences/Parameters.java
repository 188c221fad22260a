package tourlens.preferences;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import tourlens.method.Parameter;
import tourlens.method.Settings;

/** What can be set. The nine weights start from the values that the paper's perceptron starts from. */
final class Parameters {
    static final String BOTH = "both";
    static final String DISTANCE = "distance";
    static final String MARKOV = "markov";
    static final String PENALTIES = "penalties";
    static final String STRICT = "strict";
    static final String TRAVEL = "travel";

    static final Parameter.Choice ZONE_ORDER = new Parameter.Choice(
            "zone-order",
            "Order zones by",
            "Distance between centroids, the Markov chain of past transitions, or both.",
            List.of(BOTH, DISTANCE, MARKOV),
            false);
    static final Parameter.Choice STOP_ORDER = new Parameter.Choice(
            "stop-order",
            "Order stops by",
            "Travel time with the penalties, travel time within the strict zone order, or travel time alone.",
            List.of(PENALTIES, STRICT, TRAVEL),
            false);

    /** In the order of the features of {@link ZoneCosts}. */
    static final List<Parameter.Range> ZONE_WEIGHTS = List.of(
            weight("distance-weight", "Nearness of zones", "wd", "How much a near zone is preferred as the next.", 1),
            weight(
                    "history-weight",
                    "Past transitions",
                    "wp",
                    "How much the drivers' usual next zone is preferred.",
                    1));

    /** Travel, then a penalty for each {@link ZoneJump} in its order. */
    static final List<Parameter.Range> STOP_WEIGHTS = List.of(
            weight("travel-weight", "Travel time", "w0", "The cost of one unit of travel time.", 2),
            weight("same-zone", "Same zone", "w1", "The penalty for a leg within a zone.", 1),
            weight("next-zone", "Next zone", "w2", "The penalty for a leg to the next zone of the order.", 2),
            weight("two-ahead", "Two zones ahead", "w3", "The penalty for a leg that skips a zone.", 4),
            weight("previous-zone", "Previous zone", "w4", "The penalty for a leg to the zone before.", 2),
            weight("two-back", "Two zones back", "w5", "The penalty for a leg two zones back.", 4),
            weight("far-zone", "Three or more away", "w6", "The penalty for any longer jump, either way.", 6));

    static final Parameter.Range HIGH = quality("High", "a High-quality or unlabelled route");
    static final Parameter.Range MEDIUM = quality("Medium", "a Medium-quality route");
    static final Parameter.Range LOW = quality("Low", "a Low-quality route");
    static final Parameter.Range SMOOTHING = advanced(
            "smoothing",
            "Smoothing",
            "Added to every transition's count, so that none is impossible.",
            0.01,
            10,
            0.01,
            1);
    static final Parameter.Range TIME_UNIT = advanced(
            "time-unit",
            "Unit of travel time",
            "What w0 is the cost of, as a multiple of the mean time between two drop-offs.",
            0.05,
            20,
            0.05,
            1);
    static final Parameter.Range KICKS = advanced(
            "kicks",
            "Search effort",
            "How often the search perturbs the tour of stops, without a time limit.",
            0,
            100_000,
            50,
            1000);
    static final Parameter.Range ZONE_EPOCHS =
            advanced("zone-epochs", "Epochs for zones", "In learning: the passes that fit wd and wp.", 0, 20, 1, 1);
    static final Parameter.Range STOP_EPOCHS =
            advanced("stop-epochs", "Epochs for stops", "In learning: the passes that fit w0 to w6.", 0, 20, 1, 1);

    /** The default is the paper's rate of 0.00001 a route times its 4,890 routes, rounded. */
    static final Parameter.Range LEARNING_RATE = advanced(
            "learning-rate",
            "Learning rate",
            "In learning: the perceptron's rate for a whole epoch, shared among the routes.",
            0,
            1,
            0.005,
            0.05);

    /** Those whose values a model keeps, as the defaults for solving. */
    static final List<Parameter.Range> KEPT = Stream.of(
                    ZONE_WEIGHTS, STOP_WEIGHTS, List.of(HIGH, MEDIUM, LOW, SMOOTHING, TIME_UNIT))
            .flatMap(List::stream)
            .toList();

    private Parameters() {}

    /** Every parameter, with its value in these settings as its default. */
    static List<Parameter> startingFrom(Settings defaults) {
        List<Parameter> all = new ArrayList<>(List.of(ZONE_ORDER, STOP_ORDER));
        KEPT.forEach(range -> all.add(range.withStandard(defaults.of(range))));
        all.addAll(List.of(KICKS, ZONE_EPOCHS, STOP_EPOCHS, LEARNING_RATE));
        return List.copyOf(all);
    }

    static double[] values(List<Parameter.Range> weights, Settings settings) {
        return weights.stream().mapToDouble(settings::of).toArray();
    }

    private static Parameter.Range weight(String name, String label, String symbol, String help, double standard) {
        return new Parameter.Range(name, label, symbol, help, 0, 10, 0.05, standard, "", false);
    }

    private static Parameter.Range quality(String label, String route) {
        String name = label.toLowerCase(Locale.ROOT);
        return advanced(name, label + "-quality routes", "What a transition of " + route + " counts.", 0, 1, 0.05, 1);
    }

    private static Parameter.Range advanced(
            String name, String label, String help, double least, double most, double step, double standard) {
        return new Parameter.Range(name, label, "", help, least, most, step, standard, "", true);
    }
}
