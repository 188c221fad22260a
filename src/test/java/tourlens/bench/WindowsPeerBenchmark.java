package tourlens.bench;

import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingDimension;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.RoutingSearchParameters;
import com.google.ortools.constraintsolver.main;
import com.google.protobuf.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import tourlens.method.Table;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.Schedule;
import tourlens.model.TimeWindow;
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
                        + (quick ? " (quick sample)" : ", on every tenth instance"),
                WindowInstance.Score.columns("Solver"),
                rows));
    }

    private static WindowInstance.Score peer(WindowInstance instance, int seconds) {
        Problem problem = instance.load();
        RoutingIndexManager nodes = new RoutingIndexManager(problem.size(), 1, Problem.DEPOT);
        RoutingModel model = model(problem, nodes);
        Assignment found = model.solveWithParameters(parameters(seconds));
        List<Integer> tour = new ArrayList<>();
        if (found != null) {
            LongStream.iterate(model.start(0), index -> !model.isEnd(index), index -> found.value(model.nextVar(index)))
                    .skip(1)
                    .forEach(index -> tour.add(nodes.indexToNode(index)));
        }
        model.delete();
        nodes.delete();
        return tour.size() < problem.size() - 1
                ? new WindowInstance.Score(instance.set(), false, Double.NaN, instance.travel())
                : instance.score(Schedule.of(problem, Plan.of(Route.of(tour))), "travel");
    }

    /** Stops may be dropped at a price, so that the search can start from a tour that is not yet whole. */
    private static RoutingModel model(Problem problem, RoutingIndexManager nodes) {
        long[][] times = new long[problem.size()][problem.size()];
        for (int stop = 0; stop < problem.size(); stop++) {
            int from = stop;
            Arrays.setAll(times[from], to -> scaled(problem.matrix().between(from, to)));
        }
        RoutingModel model = new RoutingModel(nodes);
        int transit = model.registerTransitMatrix(times);
        model.setArcCostEvaluatorOfAllVehicles(transit);
        long horizon = scaled(problem.stop(Problem.DEPOT).window().end());
        model.addDimension(transit, horizon, horizon, true, "time");
        RoutingDimension clock = model.getMutableDimension("time");
        for (int stop = 1; stop < problem.size(); stop++) {
            TimeWindow window = problem.stop(stop).window();
            long index = nodes.nodeToIndex(stop);
            clock.cumulVar(index).setRange(scaled(window.start()), scaled(window.end()));
            model.addDisjunction(new long[] {index}, DROP_PENALTY);
        }
        return model;
    }

    private static RoutingSearchParameters parameters(int seconds) {
        return main.defaultRoutingSearchParameters().toBuilder()
                .setFirstSolutionStrategy(FirstSolutionStrategy.Value.LOCAL_CHEAPEST_INSERTION)
                .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH)
                .setTimeLimit(Duration.newBuilder().setSeconds(seconds))
                .build();
    }

    private static long scaled(double time) {
        return Math.round(time * SCALE);
    }
}
