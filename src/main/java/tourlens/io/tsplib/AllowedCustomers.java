package tourlens.io.tsplib;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Says by skills which vehicles may serve which customers. Customers that allow the same vehicles share a skill. */
final class AllowedCustomers {
    private final Map<BitSet, String> skillByVehicles = new LinkedHashMap<>();
    private final Map<Integer, String> skillByStop = new HashMap<>();

    AllowedCustomers(Contents contents, Nodes nodes) {
        contents.section("VEHICLES_ALLOWED_CLIENTS_SECTION").ifPresent(section -> read(section, nodes));
    }

    private void read(Section section, Nodes nodes) {
        int vehicles = section.rows().size();
        Map<Integer, BitSet> allowed = new HashMap<>();
        for (int vehicle = 0; vehicle < vehicles; vehicle++) {
            Section.Row row = section.rows().get(vehicle);
            for (double number : row.values()) {
                allowed.computeIfAbsent(nodes.stopNumbered(number, row.place()), stop -> new BitSet())
                        .set(vehicle);
            }
        }
        nodes.customers().forEach(stop -> {
            BitSet serving = allowed.getOrDefault(stop, new BitSet());
            if (serving.cardinality() < vehicles) {
                String next = "access-" + (skillByVehicles.size() + 1);
                skillByStop.put(stop, skillByVehicles.computeIfAbsent(serving, absent -> next));
            }
        });
    }

    Set<String> neededBy(int stop) {
        String skill = skillByStop.get(stop);
        return skill == null ? Set.of() : Set.of(skill);
    }

    Set<String> heldBy(int vehicle) {
        return skillByVehicles.entrySet().stream()
                .filter(skill -> skill.getKey().get(vehicle))
                .map(Map.Entry::getValue)
                .collect(Collectors.toSet());
    }
}
