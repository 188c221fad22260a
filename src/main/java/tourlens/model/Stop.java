package tourlens.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A depot or a drop-off.
 *
 * @param name what a person calls it; may be empty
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
        Map<String, String> columns) {

    public Stop {
        columns = columns.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(columns));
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
        return new Stop(id, name, position, newZone, service, window, demand, columns);
    }

    public Stop withService(double newService) {
        return new Stop(id, name, position, zone, newService, window, demand, columns);
    }

    public Stop withWindow(TimeWindow newWindow) {
        return new Stop(id, name, position, zone, service, newWindow, demand, columns);
    }

    public Stop withDemand(double newDemand) {
        return new Stop(id, name, position, zone, service, window, newDemand, columns);
    }
}
