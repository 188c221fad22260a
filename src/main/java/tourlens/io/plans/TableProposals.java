package tourlens.io.plans;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import tourlens.io.table.stops.OrderTable.Entry;
import tourlens.model.BadInputException;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Unit;

/** Proposals in a table with a column of stop ids and one of their order, such as our own exports. */
final class TableProposals {
    private TableProposals() {}

    static Map<String, Proposal> of(List<Entry> entries) {
        Map<String, Proposal> proposals = new LinkedHashMap<>();
        grouped(entries, Entry::route).forEach((route, own) -> proposals.put(route, problem -> plan(own, problem)));
        return proposals;
    }

    private static Plan plan(List<Entry> entries, Problem problem) {
        Map<String, List<Entry>> byVehicle = grouped(entries, Entry::vehicle);
        List<List<String>> routes =
                byVehicle.values().stream().map(TableProposals::inOrder).toList();
        return new NamedRoutes(routes, List.copyOf(byVehicle.keySet()), NamedRoutes.Naming.IDS).planFor(problem);
    }

    private static Map<String, List<Entry>> grouped(List<Entry> entries, Function<Entry, String> key) {
        return entries.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private static List<String> inOrder(List<Entry> entries) {
        Map<Double, String> stops = new TreeMap<>();
        for (Entry entry : entries) {
            String rival = stops.put(entry.order(), entry.stop());
            if (rival != null) {
                throw new BadInputException("Stops " + rival + " and " + entry.stop() + " both have place "
                        + Unit.number(entry.order()) + " in the order.");
            }
        }
        return List.copyOf(stops.values());
    }
}
