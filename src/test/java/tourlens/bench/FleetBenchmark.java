package tourlens.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import tourlens.measure.Faults;
import tourlens.method.Budget;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Steps;
import tourlens.method.Table;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Schedule;
import tourlens.model.Unit;
import tourlens.study.Catalogue;
import tourlens.study.Solver;

/** Both fleet methods against the best-known plans, on one thread each. */
public final class FleetBenchmark implements Benchmark {
    private static final double PRINTED_PRECISION = 0.01;

    /**
     * One row. To save hours, a run ends early once it matches the best-known plan.
     *
     * @param byDistance whether matching needs the distance as well as the vehicles
     */
    private record Trial(String method, String set, double seconds, boolean byDistance) {}

    private static final List<Trial> TRIALS = List.of(
            new Trial("fleet", "solomon", 10, true),
            new Trial("fleet", "homberger-200", 60, false),
            new Trial("fleet", "homberger-1000", 120, false),
            new Trial("route-elimination", "solomon", 60, false));

    @Override
    public String name() {
        return "fleets";
    }

    @Override
    public void run(boolean quick, Consumer<Table> report) throws Exception {
        List<List<String>> rows = new ArrayList<>();
        for (Trial trial : TRIALS) {
            List<FleetInstance> all = FleetInstance.of(trial.set());
            List<FleetInstance> instances = quick ? List.of(all.get(0), all.get(all.size() / 2)) : all;
            double seconds = quick ? trial.seconds() / 30 : trial.seconds();
            List<FleetInstance.Outcome> outcomes = Cores.map(instances, instance -> solve(trial, instance, seconds));
            rows.add(row(trial, seconds, outcomes));
        }
        report.accept(new Table(
                "Totals over each set",
                List.of(
                        "Run",
                        "Instances",
                        "Vehicles",
                        "Best known",
                        "Distance",
                        "Gap",
                        "Mean seconds",
                        "With a vehicle more"),
                rows));
    }

    private static FleetInstance.Outcome solve(Trial trial, FleetInstance instance, double seconds) {
        Problem problem = instance.problem();
        AtomicBoolean level = new AtomicBoolean();
        Steps watcher = step -> {
            Plan plan = step.get().plan();
            if (plan.routes().size() <= instance.vehicles()
                    && Faults.of(problem, plan, true).isEmpty()
                    && (!trial.byDistance()
                            || Schedule.of(problem, plan).travel() <= instance.distance() + PRINTED_PRECISION)) {
                level.set(true);
            }
        };
        Run run = Run.standard()
                .with(new Budget(OptionalDouble.of(seconds), level::get))
                .with(watcher);
        Result result = Solver.solve(Catalogue.named(trial.method()), problem, run);
        return instance.judge(problem, result.plan(), result.seconds());
    }

    private static List<String> row(Trial trial, double seconds, List<FleetInstance.Outcome> outcomes) {
        double distance =
                outcomes.stream().mapToDouble(FleetInstance.Outcome::distance).sum();
        double known = outcomes.stream()
                .mapToDouble(outcome -> outcome.instance().distance())
                .sum();
        return List.of(
                trial.method() + " on " + trial.set() + ", at most " + Unit.number(seconds) + " s each",
                String.valueOf(outcomes.size()),
                String.valueOf(outcomes.stream()
                        .mapToInt(FleetInstance.Outcome::vehicles)
                        .sum()),
                String.valueOf(outcomes.stream()
                        .mapToInt(outcome -> outcome.instance().vehicles())
                        .sum()),
                trial.byDistance() ? Texts.decimals(2, distance) : "–",
                trial.byDistance() ? String.format(Locale.ROOT, "%.2f%%", 100 * (distance / known - 1)) : "–",
                Texts.decimals(
                        1,
                        outcomes.stream()
                                .mapToDouble(FleetInstance.Outcome::seconds)
                                .average()
                                .orElseThrow()),
                outcomes.stream()
                        .filter(outcome ->
                                outcome.vehicles() > outcome.instance().vehicles())
                        .map(outcome -> outcome.instance().name())
                        .collect(Collectors.joining(" ")));
    }
}
