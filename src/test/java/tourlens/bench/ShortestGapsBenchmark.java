package tourlens.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import tourlens.method.Budget;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Table;
import tourlens.model.Problem;
import tourlens.model.Unit;
import tourlens.study.Catalogue;
import tourlens.study.Solver;

/** How far the method {@code shortest} stays above TSPLIB's optima. */
public final class ShortestGapsBenchmark implements Benchmark {

    private record Reached(TsplibInstance instance, double length) {
        double gap() {
            return 100 * (length / instance.optimum() - 1);
        }
    }

    @Override
    public String name() {
        return "shortest-gaps";
    }

    @Override
    public void run(boolean quick, Consumer<Table> report) throws Exception {
        report.accept(gaps(false, quick ? 0.2 : 1));
        report.accept(gaps(true, quick ? 0.5 : 10));
    }

    private static Table gaps(boolean symmetric, double seconds) throws Exception {
        List<TsplibInstance> instances = TsplibInstance.all().stream()
                .filter(instance -> instance.symmetric() == symmetric)
                .sorted(Comparator.comparingInt(TsplibInstance::nodes))
                .toList();
        List<Reached> reached = Cores.map(instances, instance -> solve(instance, seconds));
        List<List<String>> rows = new ArrayList<>();
        for (Reached one : reached.stream().filter(any -> any.gap() != 0).toList()) {
            rows.add(List.of(
                    one.instance().name(),
                    String.valueOf(one.instance().nodes()),
                    Unit.number(one.instance().optimum()),
                    Unit.number(one.length()),
                    percent(one.gap())));
        }
        DoubleSummaryStatistics gaps =
                reached.stream().mapToDouble(Reached::gap).summaryStatistics();
        rows.add(List.of("**Mean**", "", "", "", percent(gaps.getAverage())));
        rows.add(List.of("**Worst**", "", "", "", percent(gaps.getMax())));
        return new Table(
                "`shortest` on " + instances.size() + (symmetric ? " symmetric" : " asymmetric")
                        + " TSPLIB instances, one thread, " + Unit.number(seconds)
                        + " s each, leaving out those solved to the optimum",
                List.of("Instance", "Nodes", "Optimum", "Found", "Gap"),
                rows);
    }

    private static Reached solve(TsplibInstance instance, double seconds) {
        Problem problem = instance.load();
        Result result = Solver.solve(
                Catalogue.named("shortest"), problem, Run.standard().with(Budget.ofSeconds(seconds)));
        if (!result.feasible()) {
            throw new AssertionError("The tour for " + instance.name() + " is not feasible");
        }
        return new Reached(instance, result.figures().travel());
    }

    private static String percent(double gap) {
        return String.format(Locale.ROOT, "%.3f%%", gap);
    }
}
