package tourlens.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A depot or a customer (a drop-off).
 *
 * @param name what a person calls it; may be empty
 * @param window from the start of the first of its {@link #windows} to the end of the last
 * @param demand the first dimension of its {@link #delivery}
 * @param columns the cells of the user's own further columns by heading, in their order, for exports to keep
 */
public record Stop(
        String id,
        String name,
        @Nullable Position position,
        @Nullable ZoneId zone,
        double service,
        TimeWindow window,
        double demand,
        Map<String, String> columns,
        StopRules rules) {

    public Stop {
        columns = columns.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(columns));
    }

    public Stop(
            String id,
            String name,
            @Nullable Position position,
            @Nullable ZoneId zone,
            double service,
            TimeWindow window,
            double demand,
            Map<String, String> columns) {
        this(id, name, position, zone, service, window, demand, columns, StopRules.NONE);
    }

    /** A stop with no zone, service time, window or demand. */
    public static Stop at(String id, @Nullable Position position) {
        return new Stop(id, "", position, null, 0, TimeWindow.ALWAYS, 0, Map.of());
    }

    /** The number of different super-zones among a route's drop-offs. The depot comes first, and does not count. */
    public static int superZonesOf(List<Stop> stops) {
        return (int) stops.stream()
                .skip(1)
                .map(Stop::zone)
                .filter(Objects::nonNull)
                .map(ZoneId::superZone)
                .distinct()
                .count();
    }

    public Stop withZone(@Nullable ZoneId newZone) {
        return new Stop(id, name, position, newZone, service, window, demand, columns, rules);
    }

    public Stop withService(double newService) {
        return new Stop(id, name, position, zone, newService, window, demand, columns, rules);
    }

    public Stop withWindow(TimeWindow newWindow) {
        return new Stop(
                id,
                name,
                position,
                zone,
                service,
                newWindow,
                demand,
                columns,
                rules.windows().isEmpty() ? rules : rules.withWindows(List.of()));
    }

    public Stop withDemand(double newDemand) {
        return new Stop(id, name, position, zone, service, window, newDemand, columns, rules);
    }

    public Stop withRules(StopRules newRules) {
        return new Stop(id, name, position, zone, service, window, demand, columns, newRules);
    }

    /** What is unloaded here, in every dimension. */
    public Load delivery() {
        return rules.furtherDemand().with(0, demand);
    }

    public Stop withDelivery(Load load) {
        Load further = load.with(0, 0);
        return withDemand(load.get(0)).withRules(rules.withFurtherDemand(further.isEmpty() ? Load.NONE : further));
    }

    /** Service starts within one of these. They are in order and do not overlap, and there is at least one. */
    public List<TimeWindow> windows() {
        return rules.windows().isEmpty() ? List.of(window) : rules.windows();
    }

    /** In any order; those that overlap are joined, and none at all means any time. */
    public Stop withWindows(List<TimeWindow> newWindows) {
        List<TimeWindow> joined = TimeWindow.joined(newWindows);
        Stop spanning = withWindow(new TimeWindow(
                joined.get(0).start(), joined.get(joined.size() - 1).end()));
        return joined.size() == 1 ? spanning : spanning.withRules(rules.withWindows(joined));
    }
}
