package tourlens.io.plans;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import tourlens.io.file.Excerpt;
import tourlens.io.file.FormulaGuard;
import tourlens.io.file.PlaceIds;
import tourlens.model.BadInputException;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;

/**
 * A plan with its stops and vehicles as a file names them, before it is matched to a problem.
 *
 * @param routes each vehicle's stops, with or without the depots at its ends
 * @param vehicles for each route; empty, or an empty name, where the file does not say
 */
record NamedRoutes(List<List<String>> routes, List<String> vehicles, Naming naming) implements Proposal {
    /** How the stops are named. Where they go by numbers, the vehicles are numbered from 1. */
    enum Naming {
        IDS,
        FROM_ZERO,
        FROM_ONE
    }

    NamedRoutes(List<List<String>> routes, Naming naming) {
        this(routes, List.of(), naming);
    }

    @Override
    public Plan planFor(Problem problem) {
        PlaceIds stops = stopsByName(problem);
        List<List<Integer>> found = routes.stream()
                .map(names ->
                        names.stream().map(name -> find(name, stops, problem)).toList())
                .toList();
        if (problem.listsVehicles()) {
            return new VehicleAssignment(problem, naming == Naming.IDS).plan(found, vehicles);
        }
        List<Route> plan =
                found.stream().flatMap(route -> cutAtDepot(route).stream()).toList();
        return plan.isEmpty() && problem.fleet() == null ? Plan.tour() : new Plan(plan);
    }

    private PlaceIds stopsByName(Problem problem) {
        int[] numbers = SolutionFiles.numbers(problem);
        PlaceIds stops = new PlaceIds();
        for (int stop = 0; stop < problem.size(); stop++) {
            stops.add(
                    switch (naming) {
                        case IDS -> problem.stop(stop).id();
                        case FROM_ZERO -> String.valueOf(numbers[stop]);
                        case FROM_ONE -> String.valueOf(numbers[stop] + 1);
                    });
        }
        return stops;
    }

    private static int find(String name, PlaceIds stops, Problem problem) {
        return stops.find(name).orElseGet(() -> stops.find(
                        FormulaGuard.remove(name).strip())
                .orElseThrow(() -> new BadInputException(problem.id() + " has no stop " + Excerpt.quoted(name) + ".")));
    }

    /** A list that names the depot once is a cycle, wherever it starts; otherwise each return ends a vehicle's route. */
    private static List<Route> cutAtDepot(List<Integer> listed) {
        List<Integer> stops = new ArrayList<>(listed);
        if (stops.size() > 1 && stops.get(0).equals(stops.get(stops.size() - 1))) {
            stops.remove(stops.size() - 1);
        }
        if (Collections.frequency(stops, Problem.DEPOT) == 1) {
            Collections.rotate(stops, -stops.indexOf(Problem.DEPOT));
        }
        stops.add(Problem.DEPOT);
        List<Route> routes = new ArrayList<>();
        int start = 0;
        for (int position = 0; position < stops.size(); position++) {
            if (stops.get(position) == Problem.DEPOT) {
                if (position > start) {
                    routes.add(Route.of(stops.subList(start, position)));
                }
                start = position + 1;
            }
        }
        return routes;
    }
}
