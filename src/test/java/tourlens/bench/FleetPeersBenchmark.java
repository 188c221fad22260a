package tourlens.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import tourlens.method.Budget;
import tourlens.method.Run;
import tourlens.method.Table;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Unit;
import tourlens.study.Catalogue;
import tourlens.study.Solver;

/** {@code fleet} beside jsprit and OR-Tools at equal time, on the third and the last instance of each Solomon class. */
public final class FleetPeersBenchmark implements Benchmark {

    @Override
    public String name() {
        return "fleet-peers";
    }

    @Override
    public void run(boolean quick, Consumer<Table> report) throws Exception {
        double seconds = quick ? 1 : 10;
        List<BiFunction<Problem, Double, Plan>> solvers =
                List.of(FleetPeersBenchmark::ours, FleetPeers::jsprit, FleetPeers::orTools);
        Map<String, List<FleetInstance>> families = FleetInstance.of("solomon").stream()
                .collect(Collectors.groupingBy(FleetInstance::family, TreeMap::new, Collectors.toList()));
        List<List<String>> rows = new ArrayList<>();
        for (List<FleetInstance> family : families.values()) {
            List<FleetInstance> sample = List.of(family.get(2), family.get(family.size() - 1));
            List<String> row = new ArrayList<>(List.of(
                    sample.stream().map(FleetInstance::name).collect(Collectors.joining(", ")),
                    total(sample, FleetInstance::vehicles, FleetInstance::distance)));
            for (BiFunction<Problem, Double, Plan> solver : solvers) {
                List<FleetInstance.Outcome> outcomes = Cores.map(sample, instance -> {
                    Problem problem = instance.problem();
                    return instance.judge(problem, solver.apply(problem, seconds), seconds);
                });
                row.add(total(outcomes, FleetInstance.Outcome::vehicles, FleetInstance.Outcome::distance));
            }
            rows.add(row);
        }
        report.accept(new Table(
                "Vehicles / distance after " + Unit.number(seconds) + " s an instance",
                List.of("Instances", "Best known", "fleet", "jsprit", "OR-Tools"),
                rows));
    }

    private static Plan ours(Problem problem, double seconds) {
        return Solver.solve(Catalogue.named("fleet"), problem, Run.standard().with(Budget.ofSeconds(seconds)))
                .plan();
    }

    private static <T> String total(List<T> plans, ToIntFunction<T> vehicles, ToDoubleFunction<T> distance) {
        return String.format(
                Locale.ROOT,
                "%d / %.2f",
                plans.stream().mapToInt(vehicles).sum(),
                plans.stream().mapToDouble(distance).sum());
    }
}
