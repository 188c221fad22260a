package tourlens.bench;

import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import java.util.List;
import java.util.function.Consumer;
import tourlens.method.Table;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Schedule;
import tourlens.search.OrTools;

/** The method {@code windows} beside OR-Tools' routing solver, on a sample of the classic instances at equal time. */
public final class WindowsPeerBenchmark implements Benchmark {
    /** Makes the instances' times whole, but for the rounding of a few in the fifth decimal. */
    private static final double SCALE = 10_000;

    /** A dropped stop costs more than any tour. */
    private static final long DROP_PENALTY = 10_000_000_000L;

    @Override
    public String name() {
        return "windows-peer";
    }

    @Override
    public void run(boolean quick, Consumer<Table> report) throws Exception {
        OrTools.load();
        int seconds = quick ? 1 : 2;
        List<WindowInstance> sample = WindowInstance.everyNth(quick ? 80 : 10);
        List<List<String>> rows = List.of(
                WindowInstance.Score.row(
                        "`windows`", Cores.map(sample, instance -> instance.search("travel", seconds))),
                WindowInstance.Score.row("OR-Tools routing", Cores.map(sample, instance -> peer(instance, seconds))));
        report.accept(new Table(
                "Travel time beside OR-Tools' guided local search, one thread, " + seconds + " s each"
                        + (quick ? "" : ", on every tenth instance"),
                WindowInstance.Score.columns("Solver"),
                rows));
    }

    private static WindowInstance.Score peer(WindowInstance instance, int seconds) {
        Problem problem = instance.load();
        RoutingIndexManager nodes = new RoutingIndexManager(problem.size(), 1, Problem.DEPOT);
        Plan plan = GuidedLocalSearch.solve(
                model(problem, nodes), nodes, FirstSolutionStrategy.Value.LOCAL_CHEAPEST_INSERTION, seconds);
        return plan.stops().count() < problem.size() - 1
                ? new WindowInstance.Score(instance.set(), false, Double.NaN, instance.travel())
                : instance.score(Schedule.of(problem, plan), "travel");
    }

    /** Stops may be dropped at a price, so that the search can start from a tour that is not yet whole. */
    private static RoutingModel model(Problem problem, RoutingIndexManager nodes) {
        long[][] times =
                GuidedLocalSearch.whole(problem.size(), problem.matrix()::between, WindowsPeerBenchmark::scaled);
        RoutingModel model = new RoutingModel(nodes);
        int transit = model.registerTransitMatrix(times);
        model.setArcCostEvaluatorOfAllVehicles(transit);
        GuidedLocalSearch.keepWindows(problem, model, nodes, transit, WindowsPeerBenchmark::scaled);
        for (int stop = 1; stop < problem.size(); stop++) {
            model.addDisjunction(new long[] {nodes.nodeToIndex(stop)}, DROP_PENALTY);
        }
        return model;
    }

    private static long scaled(double time) {
        return Math.round(time * SCALE);
    }
}
