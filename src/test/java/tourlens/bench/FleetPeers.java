package tourlens.bench;

import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.graphhopper.jsprit.core.algorithm.VehicleRoutingAlgorithm;
import com.graphhopper.jsprit.core.algorithm.box.Jsprit;
import com.graphhopper.jsprit.core.problem.Location;
import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.job.Service;
import com.graphhopper.jsprit.core.problem.solution.route.activity.TourActivity;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleImpl;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleTypeImpl;
import com.graphhopper.jsprit.core.util.FastVehicleRoutingTransportCostsMatrix;
import com.graphhopper.jsprit.core.util.Solutions;
import java.util.Random;
import tourlens.method.Run;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.Stop;
import tourlens.model.TravelMatrix;
import tourlens.search.OrTools;

/** Other solvers on Solomon's problems, each on one thread, with a fixed cost that puts fewer vehicles first. */
final class FleetPeers {
    private static final double VEHICLE_COST = 10_000;
    /** OR-Tools counts in integers. Times are rounded up, so that its plans hold in exact time too. */
    private static final double SCALE = 10_000;

    private static final int TRIAL_ITERATIONS = 300;

    private FleetPeers() {}

    static Plan orTools(Problem problem, double seconds) {
        OrTools.load();
        int size = problem.size();
        int vehicles = problem.fleet().vehicles();
        TravelMatrix matrix = problem.matrix();
        long[][] trips = GuidedLocalSearch.whole(size, matrix::between, FleetPeers::scaled);
        long[][] times = GuidedLocalSearch.whole(
                size,
                (from, to) -> matrix.between(from, to) + problem.stop(from).service(),
                FleetPeers::scaled);
        RoutingIndexManager nodes = new RoutingIndexManager(size, vehicles, Problem.DEPOT);
        RoutingModel model = new RoutingModel(nodes);
        model.setArcCostEvaluatorOfAllVehicles(model.registerTransitMatrix(trips));
        model.setFixedCostOfAllVehicles(scaled(VEHICLE_COST));
        long[] demands = problem.stops().stream()
                .mapToLong(stop -> Math.round(stop.demand()))
                .toArray();
        model.addDimension(
                model.registerUnaryTransitVector(demands),
                0,
                Math.round(problem.fleet().capacity()),
                true,
                "load");
        GuidedLocalSearch.keepWindows(problem, model, nodes, model.registerTransitMatrix(times), FleetPeers::scaled);
        return GuidedLocalSearch.solve(
                model, nodes, FirstSolutionStrategy.Value.PARALLEL_CHEAPEST_INSERTION, (int) seconds);
    }

    private static long scaled(double value) {
        return (long) Math.ceil(value * SCALE);
    }

    /** Its threshold falls over a stated number of iterations, so an uncounted trial finds how many fit in the time. */
    static Plan jsprit(Problem problem, double seconds) {
        Stopwatch watch = new Stopwatch();
        jsprit(problem, seconds, TRIAL_ITERATIONS);
        double trialSeconds = watch.seconds();
        return jsprit(problem, seconds, (int) (1.2 * TRIAL_ITERATIONS * seconds / trialSeconds));
    }

    private static Plan jsprit(Problem problem, double seconds, int iterations) {
        long deadline = System.nanoTime() + (long) (seconds * 1e9);
        VehicleRoutingAlgorithm search = Jsprit.Builder.newInstance(forJsprit(problem))
                .setRandom(new Random(Run.DEFAULT_SEED))
                .buildAlgorithm();
        search.setMaxIterations(iterations);
        search.addTerminationCriterion(solution -> System.nanoTime() > deadline);
        return new Plan(Solutions.bestOf(search.searchSolutions()).getRoutes().stream()
                .map(route -> Route.of(route.getActivities().stream()
                        .map(TourActivity::getLocation)
                        .map(Location::getIndex)
                        .toList()))
                .toList());
    }

    private static VehicleRoutingProblem forJsprit(Problem problem) {
        var trips = FastVehicleRoutingTransportCostsMatrix.Builder.newInstance(problem.size(), false);
        VehicleRoutingProblem.Builder builder = VehicleRoutingProblem.Builder.newInstance();
        for (int from = 0; from < problem.size(); from++) {
            for (int to = 0; to < problem.size(); to++) {
                trips.addTransportTimeAndDistance(
                        from,
                        to,
                        problem.matrix().between(from, to),
                        problem.matrix().between(from, to));
            }
            Stop stop = problem.stop(from);
            if (from != Problem.DEPOT) {
                builder.addJob(Service.Builder.newInstance(stop.id())
                        .setLocation(Location.newInstance(from))
                        .addSizeDimension(0, (int) stop.demand())
                        .setServiceTime(stop.service())
                        .addTimeWindow(stop.window().start(), stop.window().end())
                        .build());
            }
        }
        return builder.setRoutingCost(trips.build())
                .addVehicle(VehicleImpl.Builder.newInstance("vehicle")
                        .setStartLocation(Location.newInstance(Problem.DEPOT))
                        .setLatestArrival(problem.stop(Problem.DEPOT).window().end())
                        .setType(VehicleTypeImpl.Builder.newInstance("type")
                                .addCapacityDimension(0, (int) problem.fleet().capacity())
                                .setFixedCost(VEHICLE_COST)
                                .build())
                        .build())
                .build();
    }
}
