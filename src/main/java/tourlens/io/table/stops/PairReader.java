package tourlens.io.table.stops;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tourlens.io.file.Excerpt;
import tourlens.io.table.Field;
import tourlens.io.table.Row;
import tourlens.io.table.RowFault;
import tourlens.io.table.RowFaults;
import tourlens.io.table.Sheet;
import tourlens.io.table.columns.Columns;
import tourlens.io.table.columns.StopType;
import tourlens.model.Load;
import tourlens.model.Stop;
import tourlens.model.StopRules;

/** Joins the two ends of each pair. Both have the same label under {@code pair}, or one has the other's id there. */
record PairReader(Sheet sheet, Columns columns) {
    /** The same stops, with the pairs' rules. The rows are theirs. */
    List<Stop> paired(List<Row> rows, List<Stop> stops, RowFaults faults) {
        List<Stop> result = new ArrayList<>(stops);
        ends(rows, stops).forEach((label, ends) -> {
            Row last = rows.get(ends.get(ends.size() - 1));
            List<Integer> pickups = ends.stream()
                    .filter(end -> picksUp(rows.get(end), stops.get(end)))
                    .toList();
            if (ends.size() != 2) {
                faults.add(fault(
                        last,
                        label,
                        ends.size() == 1
                                ? "has only this end. Add its other half, or empty the cell."
                                : "has " + ends.size()
                                        + " ends. Give each pickup and its delivery a label of their own."));
            } else if (pickups.size() != 1) {
                faults.add(fault(
                        last,
                        label,
                        "has " + (pickups.isEmpty() ? "no pickup" : "no delivery")
                                + ". Type one of its two rows as pickup."));
            } else {
                int from = pickups.get(0);
                int to = ends.get(0) + ends.get(1) - from;
                Load taken = stops.get(from).rules().pickup();
                Load brought = stops.get(to).delivery();
                Load load = taken.isEmpty() ? brought : taken;
                if (!brought.isEmpty() && !brought.minus(load).isEmpty()) {
                    faults.add(fault(
                            rows.get(to),
                            label,
                            "delivers another amount than it picks up in " + sheet.rowWord() + " "
                                    + rows.get(from).number() + "."));
                } else if (!stops.get(from).delivery().isEmpty()) {
                    faults.add(fault(
                            rows.get(from),
                            label,
                            "also delivers at its pickup. Give that delivery a row of its own."));
                }
                result.set(
                        from,
                        stops.get(from)
                                .withRules(stops.get(from)
                                        .rules()
                                        .withPickup(load)
                                        .as(StopRules.Kind.PAIR_PICKUP, label)));
                Stop delivery = stops.get(to).withDelivery(load);
                result.set(to, delivery.withRules(delivery.rules().as(StopRules.Kind.PAIR_DELIVERY, label)));
            }
        });
        return result;
    }

    private boolean picksUp(Row row, Stop stop) {
        return !stop.rules().pickup().isEmpty() || StopType.isPickup(columns.cell(row, Field.TYPE));
    }

    private Map<String, List<Integer>> ends(List<Row> rows, List<Stop> stops) {
        Map<String, List<Integer>> ends = new LinkedHashMap<>();
        Map<String, Integer> byId = new HashMap<>();
        for (int stop = 1; stop < rows.size(); stop++) {
            String label = columns.cell(rows.get(stop), Field.PAIR);
            if (stops.get(stop).rules().kind() != StopRules.Kind.DEPOT) {
                byId.put(stops.get(stop).id(), stop);
                if (!label.isEmpty()) {
                    ends.computeIfAbsent(label, absent -> new ArrayList<>()).add(stop);
                }
            }
        }
        for (String label : List.copyOf(ends.keySet())) {
            List<Integer> lone = ends.get(label);
            Integer other = byId.get(label);
            if (lone != null && lone.size() == 1 && other != null && !lone.contains(other)) {
                String back = columns.cell(rows.get(other), Field.PAIR);
                if (back.isEmpty() || back.equals(stops.get(lone.get(0)).id())) {
                    lone.add(other);
                    ends.remove(back);
                }
            }
        }
        return ends;
    }

    private RowFault fault(Row row, String label, String complaint) {
        return sheet.fault(row, columns.heading(Field.PAIR), "the pair " + Excerpt.quoted(label) + " " + complaint);
    }
}
