package tourlens.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.PublicData;
import tourlens.method.Budget;
import tourlens.method.Run;
import tourlens.model.Problem;
import tourlens.model.Schedule;
import tourlens.windows.Runs;

/** One of the classic instances with time windows, and its best-known values. */
record WindowInstance(String set, String file, double travel, double makespan) {
    /** The published travel times have two decimals. */
    private static final double ROUNDING = 0.0051;

    static List<WindowInstance> all() throws IOException {
        return Files.readAllLines(PublicData.path("tsptw/best-known.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> new WindowInstance(
                        cells[0], cells[1], Double.parseDouble(cells[3]), Double.parseDouble(cells[5])))
                .toList();
    }

    static List<WindowInstance> everyNth(int step) throws IOException {
        List<WindowInstance> all = all();
        return IntStream.iterate(step / 2, index -> index < all.size(), index -> index + step)
                .mapToObj(all::get)
                .toList();
    }

    Problem load() {
        return Runs.read(PublicData.path("tsptw/" + set + "/" + file));
    }

    Score search(String objective, double seconds) {
        Problem problem = load();
        Run run = Runs.with("objective", objective).with(Budget.ofSeconds(seconds));
        return score(Runs.solve("windows", problem, run).schedule(), objective);
    }

    Score score(Schedule schedule, String objective) {
        return objective.equals("travel")
                ? new Score(set, schedule.late() == 0, schedule.travel(), travel)
                : new Score(set, schedule.late() == 0, schedule.finish(), makespan);
    }

    record Score(String set, boolean feasible, double value, double best) {
        static final List<String> COLUMNS = List.of("Instances", "Feasible", "At best known", "Mean gap", "Worst gap");

        /** Gaps are over the feasible tours. */
        static List<String> row(String label, List<Score> scores) {
            List<Score> feasible = scores.stream().filter(Score::feasible).toList();
            long atBest = feasible.stream()
                    .filter(score -> score.value <= score.best + ROUNDING)
                    .count();
            DoubleSummaryStatistics gaps = feasible.stream()
                    .mapToDouble(score ->
                            Math.abs(score.value - score.best) <= ROUNDING ? 0 : 100 * (score.value / score.best - 1))
                    .summaryStatistics();
            return List.of(
                    label,
                    Integer.toString(scores.size()),
                    Integer.toString(feasible.size()),
                    String.format(Locale.ROOT, "%d (%.1f%%)", atBest, 100.0 * atBest / scores.size()),
                    feasible.isEmpty() ? "–" : String.format(Locale.ROOT, "%.3f%%", gaps.getAverage()),
                    feasible.isEmpty() ? "–" : String.format(Locale.ROOT, "%.3f%%", gaps.getMax()));
        }

        static List<String> columns(String first) {
            return Stream.concat(Stream.of(first), COLUMNS.stream()).toList();
        }
    }
}
