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
import tourlens.model.Plan;
import tourlens.model.Route;

/** A plan that keeps every rule, with its length. */
record Scored(Plan plan, double length) {

    static Scored of(Draft draft) {
        return new Scored(draft.toPlan(), draft.length());
    }

    /** The same routes, each with the number of the earlier plan's route that it shares most with, so that colours last. */
    Scored numberedLike(Plan earlier) {
        Map<Integer, Integer> vehicleOf = new HashMap<>();
        for (int vehicle = 0; vehicle < Math.min(vehicles(), earlier.routes().size()); vehicle++) {
            for (int stop : earlier.routes().get(vehicle).toArray()) {
                vehicleOf.put(stop, vehicle);
            }
        }
        record Match(int route, int vehicle) {}
        Map<Match, Integer> shared = new LinkedHashMap<>();
        for (int route = 0; route < vehicles(); route++) {
            for (int stop : plan.routes().get(route).toArray()) {
                shared.merge(new Match(route, vehicleOf.getOrDefault(stop, route)), 1, Integer::sum);
            }
        }
        Map<Integer, Route> numbered = new TreeMap<>();
        Set<Route> left = new LinkedHashSet<>(plan.routes());
        shared.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .forEachOrdered(match -> {
                    if (!numbered.containsKey(match.vehicle())
                            && left.remove(plan.routes().get(match.route()))) {
                        numbered.put(match.vehicle(), plan.routes().get(match.route()));
                    }
                });
        Iterator<Route> unmatched = left.iterator();
        IntStream.range(0, vehicles()).forEach(vehicle -> numbered.computeIfAbsent(vehicle, free -> unmatched.next()));
        return new Scored(new Plan(List.copyOf(numbered.values())), length);
    }

    int vehicles() {
        return plan.routes().size();
    }
}
