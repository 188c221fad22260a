package tourlens.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.PublicData;
import tourlens.io.Inputs;
import tourlens.measure.ZoneLevel;
import tourlens.method.Learner;
import tourlens.method.Method;
import tourlens.method.Model;
import tourlens.method.Parameter;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.method.Table;
import tourlens.model.DataSet;
import tourlens.model.Unit;
import tourlens.study.Catalogue;
import tourlens.study.Estimate;
import tourlens.study.Evaluation;
import tourlens.study.Job;
import tourlens.study.Solver;
import tourlens.study.Training;

/** Figures 3 to 5 of Canoy et al., on the Austin routes in five folds. */
public final class PreferencesBenchmark implements Benchmark {
    private static final int FOLDS = 5;
    private static final int QUICK_ROUTES = 15;
    private static final int EPOCHS = 5;

    /** A row or a column of a figure. */
    private record Heading(String label, String settings) {}

    private static final List<Heading> QUALITIES = List.of(
            new Heading("high", "medium=0 low=0"),
            new Heading("high + medium", "low=0"),
            new Heading("high + medium + low", ""));
    private static final List<Heading> ZONE_ORDERS = List.of(
            new Heading("Distance", "zone-order=distance"),
            new Heading("Markov", "zone-order=markov"),
            new Heading("Markov + distance", "wd=1 wp=1"),
            new Heading("Perceptron", ""));
    private static final List<Heading> PENALTIES = List.of(
            new Heading("Gentle", "w0=2 w1=1 w2=1.5 w3=2 w4=1.5 w5=2 w6=2"),
            new Heading("Steep", "w0=2 w1=1 w2=2 w3=4 w4=2 w5=4 w6=6"),
            new Heading("Learned", ""));
    private static final List<String> STOP_SYMBOLS = List.of("w0", "w1", "w2", "w3", "w4", "w5", "w6");

    /** The stops then follow the zone order exactly, so that their own search does not matter to the zone score. */
    private static final String ZONES_ONLY = " stop-order=strict kicks=0 ";

    private static final Method METHOD = Catalogue.named("preferences");

    @Override
    public String name() {
        return "preferences";
    }

    @Override
    public void run(boolean quick, Consumer<Table> report) throws Exception {
        DataSet file = Inputs.open(PublicData.path("amazon/austin"));
        DataSet data = DataSet.of(
                file.routes().stream()
                        .limit(quick ? QUICK_ROUTES : Long.MAX_VALUE)
                        .map(route -> file.load(route.id()))
                        .toList(),
                List.of());
        List<Fold> folds = IntStream.range(0, FOLDS)
                .mapToObj(fold -> new Fold(data, Evaluation.fold(data, fold, FOLDS)))
                .toList();
        String where = ", " + data.routes().size() + " routes of austin in five folds";

        Cells zones = measured(folds, PreferencesBenchmark::zoneOrders);
        report.accept(zones.table("Zone scores by zone order (Figure 3)" + where, "Routes learned from"));
        Cells epochs = measured(folds, PreferencesBenchmark::epochs);
        report.accept(epochs.table("Mean weights and zone scores by epoch (Figure 4)" + where, "Epochs"));
        Cells stops = measured(folds, PreferencesBenchmark::stopOrders);
        report.accept(stops.table("Scores by penalties and zone order (Figure 5)" + where, "Penalties"));
    }

    private static Cells measured(List<Fold> folds, Function<Fold, Cells> figure) throws Exception {
        Cells all = new Cells();
        Cores.map(folds, figure).forEach(all::addAll);
        return all;
    }

    private static Cells zoneOrders(Fold fold) {
        Cells cells = new Cells();
        for (Heading quality : QUALITIES) {
            Model model = fold.learn(quality.settings() + ZONES_ONLY, trial -> {});
            for (Heading order : ZONE_ORDERS) {
                cells.add(quality.label(), order.label(), fold.zoneScores(model, order.settings()));
            }
        }
        return cells;
    }

    private static Cells epochs(Fold fold) {
        Cells cells = new Cells();
        List<Learner.Trial> trials = new ArrayList<>();
        Model model = fold.learn(ZONES_ONLY + "zone-epochs=" + EPOCHS, trials::add);
        for (int epoch = 0; epoch <= EPOCHS; epoch++) {
            double distance = trials.get(epoch).terms().get(1).value();
            double history = trials.get(epoch).terms().get(2).value();
            String row = String.valueOf(epoch);
            cells.add(row, "wd", List.of(distance));
            cells.add(row, "wp", List.of(history));
            cells.add(row, "Zone score", fold.zoneScores(model, "wd=" + distance + " wp=" + history));
        }
        return cells;
    }

    private static Cells stopOrders(Fold fold) {
        Cells cells = new Cells();
        Model model = fold.learn("", trial -> {});
        List<Parameter> parameters = METHOD.parameters(Training.sampleOf(fold.data()), model);
        List<Double> byTravel = fold.scores(model, "stop-order=travel");
        for (Heading penalties : PENALTIES) {
            Settings set = settings(penalties.settings()).checkedAgainst(parameters);
            for (Parameter parameter : parameters) {
                if (parameter instanceof Parameter.Range range && STOP_SYMBOLS.contains(range.symbol())) {
                    cells.add(penalties.label(), range.symbol(), List.of(set.of(range)));
                }
            }
            cells.add(penalties.label(), "Travel time alone", byTravel);
            for (Heading order : ZONE_ORDERS) {
                cells.add(
                        penalties.label(),
                        order.label(),
                        fold.scores(model, penalties.settings() + " " + order.settings()));
            }
        }
        return cells;
    }

    private static Settings settings(String assignments) {
        return new Settings(Pattern.compile(" +")
                .splitAsStream(assignments)
                .filter(assignment -> !assignment.isEmpty())
                .map(assignment -> assignment.split("=", 2))
                .collect(Collectors.toMap(sides -> sides[0], sides -> sides[1])));
    }

    private record Fold(DataSet data, Set<String> heldOut) {
        Model learn(String assignments, Consumer<Learner.Trial> trials) {
            DataSet history = data.only(route -> !heldOut.contains(route.id()));
            return Training.learn(METHOD, history, Job.standard().with(settings(assignments), null), trials)
                    .model();
        }

        List<Double> scores(Model model, String assignments) {
            return results(model, assignments)
                    .map(result -> result.figures().score().orElseThrow())
                    .toList();
        }

        List<Double> zoneScores(Model model, String assignments) {
            return results(model, assignments + ZONES_ONLY)
                    .map(result ->
                            ZoneLevel.scoreOf(result.problem(), result.plan()).orElseThrow())
                    .toList();
        }

        private Stream<Result> results(Model model, String assignments) {
            Run run = Run.standard().withModel(model).with(settings(assignments));
            return heldOut.stream().sorted().map(id -> Solver.solve(METHOD, data.load(id), run));
        }
    }

    /** The values behind each cell of a figure: a weight for each fold, or a score for each route. */
    private static final class Cells {
        private final Map<String, Map<String, List<Double>>> rows = new LinkedHashMap<>();

        void add(String row, String column, List<Double> values) {
            rows.computeIfAbsent(row, key -> new LinkedHashMap<>())
                    .computeIfAbsent(column, key -> new ArrayList<>())
                    .addAll(values);
        }

        void addAll(Cells other) {
            other.rows.forEach((row, cells) -> cells.forEach((column, values) -> add(row, column, values)));
        }

        Table table(String title, String corner) {
            List<String> columns = new ArrayList<>(List.of(corner));
            columns.addAll(rows.values().iterator().next().keySet());
            List<List<String>> lines = new ArrayList<>();
            rows.forEach((row, cells) -> lines.add(
                    Stream.concat(Stream.of(row), cells.values().stream().map(Cells::shown))
                            .toList()));
            return new Table(title, columns, lines);
        }

        private static String shown(List<Double> values) {
            Estimate estimate =
                    Estimate.of(values.stream().mapToDouble(Double::doubleValue).toArray());
            return estimate.count() == FOLDS
                    ? Unit.number(estimate.mean())
                    : String.format(Locale.ROOT, "%.4f ± %.4f", estimate.mean(), estimate.error());
        }
    }
}
