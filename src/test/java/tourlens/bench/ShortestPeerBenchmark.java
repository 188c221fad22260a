package tourlens.bench;

import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import tourlens.PublicData;
import tourlens.io.Inputs;
import tourlens.method.Budget;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Steps;
import tourlens.method.Table;
import tourlens.model.DataSet;
import tourlens.model.Problem;
import tourlens.model.Schedule;
import tourlens.model.Unit;
import tourlens.search.OrTools;
import tourlens.study.Catalogue;
import tourlens.study.Solver;

/** How soon the method {@code shortest} matches the tours of OR-Tools' guided local search on real routes. */
public final class ShortestPeerBenchmark implements Benchmark {
    private static final int SEEDS = 5;

    /** The challenge's times have one decimal. */
    private static final double SCALE = 10;

    @Override
    public String name() {
        return "shortest-peer";
    }

    @Override
    public void run(boolean quick, Consumer<Table> report) throws Exception {
        OrTools.load();
        int seconds = quick ? 2 : 30;
        DataSet data = Inputs.open(PublicData.path("amazon/with-matrix"));
        List<Problem> problems = data.routes().stream()
                .limit(quick ? 4 : Long.MAX_VALUE)
                .map(route -> data.load(route.id()))
                .toList();
        List<Double> targets = Cores.map(problems, problem -> peerTravel(problem, seconds));
        List<List<String>> rows = new ArrayList<>();
        for (int index = 0; index < problems.size(); index++) {
            rows.add(row(problems.get(index), targets.get(index), seconds));
        }
        report.accept(new Table(
                "Time for `shortest` to match what OR-Tools' guided local search has after " + seconds
                        + " s; one thread, " + SEEDS + " seeds, set-up included",
                List.of(
                        "Route",
                        "Stops",
                        "OR-Tools, s of travel",
                        "`shortest` by default",
                        "Median",
                        "Slowest",
                        "Slowest is faster by"),
                rows));
    }

    private static List<String> row(Problem problem, double target, int seconds) {
        double[] times = IntStream.rangeClosed(1, SEEDS)
                .mapToDouble(seed -> secondsToMatch(problem, target, seed, seconds))
                .sorted()
                .toArray();
        Result standard = Solver.solve(Catalogue.named("shortest"), problem, Run.standard());
        return List.of(
                problem.id().replaceFirst("RouteID_(\\w+).*", "$1"),
                String.valueOf(problem.size()),
                Unit.number(target),
                Unit.number(standard.figures().travel()),
                milliseconds(times[SEEDS / 2]),
                milliseconds(times[SEEDS - 1]),
                Math.round(seconds / times[SEEDS - 1]) + "×");
    }

    /** Infinite if a tenth of the peer's time is not enough. */
    private static double secondsToMatch(Problem problem, double target, long seed, int peerSeconds) {
        AtomicBoolean matched = new AtomicBoolean();
        Steps judge = step -> {
            if (Schedule.of(problem, step.get().plan()).travel() <= target + Schedule.TOLERANCE) {
                matched.set(true);
            }
        };
        Stopwatch watch = new Stopwatch();
        Budget budget = new Budget(OptionalDouble.of(peerSeconds / 10.0), matched::get);
        Catalogue.named("shortest")
                .solve(problem, Run.standard().withSeed(seed).with(budget).with(judge));
        return matched.get() ? watch.seconds() : Double.POSITIVE_INFINITY;
    }

    private static double peerTravel(Problem problem, int seconds) {
        long[][] times =
                GuidedLocalSearch.whole(problem.size(), problem.matrix()::between, time -> Math.round(SCALE * time));
        RoutingIndexManager nodes = new RoutingIndexManager(problem.size(), 1, Problem.DEPOT);
        RoutingModel model = new RoutingModel(nodes);
        model.setArcCostEvaluatorOfAllVehicles(model.registerTransitMatrix(times));
        return Schedule.of(
                        problem,
                        GuidedLocalSearch.solve(model, nodes, FirstSolutionStrategy.Value.PATH_CHEAPEST_ARC, seconds))
                .travel();
    }

    private static String milliseconds(double seconds) {
        return Double.isFinite(seconds) ? String.format(Locale.ROOT, "%.1f ms", 1000 * seconds) : "not matched";
    }
}
