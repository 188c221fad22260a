package tourlens.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.model.BadInputException;
import tourlens.study.Job;

/** A method's settings, seed and time limit. */
final class RunOptions {
    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "A parameter or a condition; \"tourlens methods\" lists them. Repeatable.")
    private List<String> settings = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "The seed of random choices (default: ${DEFAULT-VALUE}).")
    private long seed = Run.DEFAULT_SEED;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "The time for each route; for learn, in all. Without it a run repeats exactly.")
    private @Nullable String timeLimit;

    Settings settings() {
        return new Settings(Assignments.of("--set", settings));
    }

    long seed() {
        return seed;
    }

    OptionalDouble timeLimit() {
        if (timeLimit == null) {
            return OptionalDouble.empty();
        }
        String number = timeLimit.strip().replace(',', '.');
        if (!number.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?") || Double.parseDouble(number) == 0) {
            throw new BadInputException("--time-limit takes a number of seconds above 0, not \"" + timeLimit + "\".");
        }
        return OptionalDouble.of(Double.parseDouble(number));
    }

    Job job(int threads) {
        return new Job(settings(), null, seed, timeLimit(), threads, () -> false);
    }
}
