package tourlens.preferences;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import tourlens.measure.ZoneLevel;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.method.Table;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.RouteSummary;
import tourlens.search.Learning;

/**
 * Algorithm 1: the transitions of past routes. Of the routes it keeps only the ids, since they may not fit in memory.
 */
final class TransitionCounter {

    private final List<String> trainingRoutes = new ArrayList<>();
    private final Map<String, Integer> skipped = new TreeMap<>();
    private final Map<String, Map<String, Map<String, CountsByQuality>>> counts = new HashMap<>();
    private CountsByQuality counted = CountsByQuality.NONE;

    private TransitionCounter() {}

    static TransitionCounter of(DataSet data, Run run) {
        TransitionCounter history = new TransitionCounter();
        for (String id : data.routes().stream().map(RouteSummary::id).sorted().toList()) {
            Learning.cancelIfOver(run.budget());
            Learning.load(data, id)
                    .ifPresentOrElse(
                            problem -> history.count(problem, id, run.settings()), () -> history.skip("faulty"));
        }
        if (history.trainingRoutes.isEmpty()) {
            throw new BadInputException(
                    history.counted.equals(CountsByQuality.NONE)
                            ? "There is nothing to learn from: no route that can be read has both zones and the"
                                    + " driver's order. Add actual_sequences.json, or a sequence column."
                            : "There is nothing to learn from: the quality of every route has the weight 0. Raise high,"
                                    + " medium or low.");
        }
        Collections.shuffle(history.trainingRoutes, new Random(run.seed()));
        return history;
    }

    private void skip(String reason) {
        skipped.merge(reason, 1, Integer::sum);
    }

    private void count(Problem problem, String id, Settings settings) {
        Route driven = problem.driverRoute();
        if (driven == null || !problem.hasZones()) {
            skip(driven == null ? "no driver's order" : "no zones");
            return;
        }
        CountsByQuality route = CountsByQuality.ofQuality(problem.provenance().quality());
        ZoneLevel level = new ZoneLevel(problem);
        for (Arc arc : Arc.along(level.orderOf(driven))) {
            counts.computeIfAbsent(problem.provenance().station(), station -> new HashMap<>())
                    .computeIfAbsent(Transitions.nameOf(level.zoning(), arc.from()), from -> new HashMap<>())
                    .merge(Transitions.nameOf(level.zoning(), arc.to()), route, CountsByQuality::plus);
        }
        counted = counted.plus(route);
        if (route.weighted(settings) > 0) {
            trainingRoutes.add(id);
        }
    }

    /** The ids of the routes whose quality has any weight, in an order drawn by the seed. */
    List<String> trainingRoutes() {
        return List.copyOf(trainingRoutes);
    }

    Map<String, Transitions> stations() {
        return counts.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, entry -> new Transitions(entry.getValue())));
    }

    Table table() {
        int transitions = counts.values().stream()
                .flatMap(station -> station.values().stream())
                .mapToInt(Map::size)
                .sum();
        List<List<String>> rows = new ArrayList<>(List.of(
                row("High-quality or unlabelled routes", counted.high()),
                row("Medium-quality routes", counted.medium()),
                row("Low-quality routes", counted.low()),
                row("Routes that the weights are fitted to", trainingRoutes.size()),
                row("Stations", counts.size()),
                row("Different transitions", transitions)));
        skipped.forEach((reason, count) -> rows.add(row("Routes skipped: " + reason, count)));
        return new Table("History", List.of("What", "Count"), rows);
    }

    private static List<String> row(String what, int count) {
        return List.of(what, String.valueOf(count));
    }
}
