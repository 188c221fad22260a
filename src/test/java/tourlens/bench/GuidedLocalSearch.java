package tourlens.bench;

import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingDimension;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.main;
import com.google.protobuf.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.TimeWindow;
import tourlens.model.TravelMatrix;

/** OR-Tools' routing solver with guided local search, the peer of three of our methods. */
final class GuidedLocalSearch {
    private GuidedLocalSearch() {}

    /** The solver counts in integers. */
    static long[][] whole(int size, TravelMatrix.Cells times, DoubleToLongFunction rounding) {
        long[][] cells = new long[size][size];
        for (int stop = 0; stop < size; stop++) {
            int from = stop;
            Arrays.setAll(cells[from], to -> rounding.applyAsLong(times.between(from, to)));
        }
        return cells;
    }

    /** Makes the problem's windows hard. The transit includes the service. */
    static void keepWindows(
            Problem problem,
            RoutingModel model,
            RoutingIndexManager nodes,
            int transit,
            DoubleToLongFunction rounding) {
        long horizon = rounding.applyAsLong(problem.stop(Problem.DEPOT).window().end());
        model.addDimension(transit, horizon, horizon, true, "time");
        RoutingDimension clock = model.getMutableDimension("time");
        for (int stop = 1; stop < problem.size(); stop++) {
            TimeWindow window = problem.stop(stop).window();
            clock.cumulVar(nodes.nodeToIndex(stop))
                    .setRange(rounding.applyAsLong(window.start()), rounding.applyAsLong(window.end()));
        }
    }

    /** The routes in use, or none if it found no plan. Frees the model. */
    static Plan solve(RoutingModel model, RoutingIndexManager nodes, FirstSolutionStrategy.Value start, int seconds) {
        Assignment found = model.solveWithParameters(main.defaultRoutingSearchParameters().toBuilder()
                .setFirstSolutionStrategy(start)
                .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH)
                .setTimeLimit(Duration.newBuilder().setSeconds(seconds))
                .build());
        List<Route> routes = IntStream.range(0, found == null ? 0 : model.vehicles())
                .mapToObj(vehicle -> LongStream.iterate(
                        model.start(vehicle), at -> !model.isEnd(at), at -> found.value(model.nextVar(at))))
                .map(visits ->
                        Route.of(visits.skip(1).mapToInt(nodes::indexToNode).toArray()))
                .filter(route -> route.size() > 0)
                .toList();
        model.delete();
        nodes.delete();
        return new Plan(routes);
    }
}
