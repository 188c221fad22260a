package tourlens.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import tourlens.PublicData;
import tourlens.io.Inputs;
import tourlens.io.file.ReadOptions;
import tourlens.measure.Figures;
import tourlens.method.Budget;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.method.Steps;
import tourlens.method.Table;
import tourlens.model.DataSet;
import tourlens.model.Problem;
import tourlens.model.Progress;
import tourlens.study.Catalogue;
import tourlens.study.Solver;

/** {@code fleet} on the public sets with further rules, against their best-known costs, on one thread each. */
public final class RealFleetsBenchmark implements Benchmark {
    private static final double SECONDS = 10;
    private static final double VROOM_SECONDS = 3;
    /** PyVRP's plan after 10 s. */
    private static final double DAY_COST = 1112.58;

    /** Published costs are under these roundings of the legs; the other sets have none. */
    private static final Map<String, String> ROUNDING =
            Map.of("cvrp", "nearest", "pcvrptw", "one-decimal", "mtvrptwr", "one-decimal");

    private record Instance(String set, String name, int vehicles, double cost, Supplier<DataSet> data) {}

    private record Outcome(Instance instance, int vehicles, double cost) {
        double gap() {
            return 100 * (cost / instance.cost - 1);
        }
    }

    @Override
    public String name() {
        return "real-fleets";
    }

    @Override
    public void run(boolean quick, Consumer<Table> report) throws Exception {
        List<List<String>> totals = new ArrayList<>();
        List<List<String>> each = new ArrayList<>();
        for (List<Instance> set : instances().stream()
                .collect(Collectors.groupingBy(Instance::set, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            List<Outcome> outcomes =
                    Cores.map(quick ? set.subList(0, 1) : set, instance -> solve(instance, quick ? 0.1 : 1));
            totals.add(row(set.get(0).set, String.valueOf(outcomes.size()), outcomes));
            outcomes.forEach(outcome -> each.add(row(outcome.instance.set, outcome.instance.name, List.of(outcome))));
        }
        report.accept(new Table("Each instance", headings("Instance"), each));
        report.accept(new Table("Totals over each set", headings("Instances"), totals));
    }

    private static List<String> headings(String second) {
        return List.of("Set", second, "Vehicles", "Known vehicles", "Cost", "Known cost", "Mean gap");
    }

    private static List<String> row(String set, String what, List<Outcome> outcomes) {
        return List.of(
                set,
                what,
                String.valueOf(outcomes.stream().mapToInt(Outcome::vehicles).sum()),
                String.valueOf(outcomes.stream()
                        .mapToInt(outcome -> outcome.instance.vehicles)
                        .sum()),
                Texts.decimals(2, outcomes.stream().mapToDouble(Outcome::cost).sum()),
                Texts.decimals(
                        2,
                        outcomes.stream()
                                .mapToDouble(outcome -> outcome.instance.cost)
                                .sum()),
                Texts.decimals(
                                2,
                                outcomes.stream()
                                        .mapToDouble(Outcome::gap)
                                        .average()
                                        .orElseThrow()) + "%");
    }

    private static List<Instance> instances() throws IOException {
        List<Instance> all = new ArrayList<>();
        for (String line : Files.readAllLines(PublicData.path("fleets/best-known.csv")).stream()
                .skip(1)
                .toList()) {
            String[] cells = line.split(",", -1);
            Path file = PublicData.path(
                    "fleets/" + cells[0] + "/" + cells[1] + (cells[0].equals("pdptw") ? ".txt" : ".vrp"));
            all.add(new Instance(
                    cells[0],
                    cells[1],
                    Integer.parseInt(cells[2]),
                    Double.parseDouble(cells[3]),
                    () -> Inputs.open(file)));
        }
        all.add(new Instance("day", "day", 6, DAY_COST, RealFleetsBenchmark::day));
        for (String name : List.of("day-1", "day-2", "day-3")) {
            JsonNode summary = new ObjectMapper()
                    .readTree(PublicData.path("fleets/vroom/" + name + ".solution.json")
                            .toFile())
                    .get("summary");
            all.add(new Instance(
                    "vroom",
                    name,
                    summary.get("routes").asInt(),
                    summary.get("cost").asDouble(),
                    () -> Inputs.open(PublicData.path("fleets/vroom/" + name + ".json"))));
        }
        return all;
    }

    static Problem first(DataSet data) {
        return data.load(data.routes().get(0).id());
    }

    static DataSet day() {
        Path folder = PublicData.path("fleets/day");
        return Inputs.open(
                folder.resolve("stops.csv"),
                new ReadOptions(
                        folder.resolve("travel.csv"),
                        Map.of(),
                        Progress.IGNORED,
                        folder.resolve("vehicles.csv"),
                        null));
    }

    /** Li and Lim's instances are small, and a run on one ends as soon as it matches the best-known plan. */
    private static Outcome solve(Instance instance, double shareOfTime) {
        Problem problem = first(instance.data.get());
        Settings settings = Settings.DEFAULTS.with("rounding", ROUNDING.getOrDefault(instance.set, "none"));
        AtomicBoolean matched = new AtomicBoolean();
        Steps watcher = !instance.set.equals("pdptw")
                ? Steps.UNWATCHED
                : step -> {
                    Figures figures = Figures.of(problem, step.get().plan());
                    matched.compareAndSet(
                            false,
                            figures.unserved() == 0
                                    && figures.vehicles() <= instance.vehicles
                                    && figures.cost() <= instance.cost + 0.001);
                };
        double seconds = shareOfTime * (instance.set.equals("vroom") ? VROOM_SECONDS : SECONDS);
        Run run = Run.standard()
                .with(instance.set.equals("cvrp") ? settings.with("objective", "distance") : settings)
                .with(new Budget(OptionalDouble.of(seconds), matched::get))
                .with(watcher);
        Result result = Solver.solve(Catalogue.named("fleet"), problem, run);
        if (!result.feasible()) {
            throw new IllegalStateException(instance.name + ": " + result.faults());
        }
        return new Outcome(
                instance, result.figures().vehicles(), result.figures().cost());
    }
}
