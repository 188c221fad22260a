package tourlens.fleet.best;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import tourlens.fleet.core.Scored;
import tourlens.model.Plan;
import tourlens.model.Route;

/** Keeps a route's number, and so its colour, from one plan to the next. */
final class Numbering {
    private record Match(int route, int vehicle) {}

    private Numbering() {}

    /** The same routes, each with the number of the earlier plan's route that it shares most with. */
    static Scored like(Plan earlier, Scored later) {
        List<Route> routes = later.plan().routes();
        Map<Integer, Route> numbered = new TreeMap<>();
        Set<Route> left = new LinkedHashSet<>(routes);
        for (Match match : closestFirst(earlier.routes(), routes)) {
            if (!numbered.containsKey(match.vehicle()) && left.remove(routes.get(match.route()))) {
                numbered.put(match.vehicle(), routes.get(match.route()));
            }
        }
        Iterator<Route> unmatched = left.iterator();
        IntStream.range(0, routes.size())
                .forEach(vehicle -> numbered.computeIfAbsent(vehicle, free -> unmatched.next()));
        return new Scored(new Plan(List.copyOf(numbered.values())), later.length());
    }

    private static List<Match> closestFirst(List<Route> earlier, List<Route> later) {
        Map<Integer, Integer> vehicleOf = new HashMap<>();
        for (int vehicle = 0; vehicle < Math.min(later.size(), earlier.size()); vehicle++) {
            for (int stop : earlier.get(vehicle).toArray()) {
                vehicleOf.put(stop, vehicle);
            }
        }
        Map<Match, Integer> shared = new LinkedHashMap<>();
        for (int route = 0; route < later.size(); route++) {
            for (int stop : later.get(route).toArray()) {
                shared.merge(new Match(route, vehicleOf.getOrDefault(stop, route)), 1, Integer::sum);
            }
        }
        return shared.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList();
    }
}
