package tourlens.io.amazon;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.TimeWindow;
import tourlens.model.Unit;

/**
 * One route of {@code package_data.json}, merged into its stops by equations 1 and 2 of Dao et al.
 *
 * @param stops the route's, with their service times and windows
 */
record PackageEntry(List<Stop> stops, List<String> warnings) {
    /** The service time is NaN if it is missing. */
    private record Parcel(double service, TimeWindow window) {}

    static PackageEntry read(JsonValues json, RouteEntry route) throws IOException {
        Map<String, Integer> numbers = route.numbers();
        List<Stop> stops = new ArrayList<>(route.stops());
        List<String> warnings = new ArrayList<>();
        List<String> untimed = new ArrayList<>();
        json.enter("packages by stop");
        for (String id; (id = json.nextKey()) != null; ) {
            Integer number = numbers.get(id);
            List<Parcel> parcels = readParcels(json, route.clock());
            if (number == null) {
                warnings.add(
                        "There are packages for stop " + id + ", which the route does not have; they are left out.");
            } else if (number != Problem.DEPOT) {
                stops.set(number, merged(stops.get(number), parcels, warnings));
                if (parcels.stream().anyMatch(parcel -> Double.isNaN(parcel.service()))) {
                    untimed.add(id);
                }
            }
        }
        if (!untimed.isEmpty()) {
            String others = untimed.size() > 1 ? " and " + (untimed.size() - 1) + " more" : "";
            warnings.add(
                    "Packages without a service time count as 0 s, at stop " + Collections.min(untimed) + others + ".");
        }
        Collections.sort(warnings);
        return new PackageEntry(stops, warnings);
    }

    private static Stop merged(Stop stop, List<Parcel> parcels, List<String> warnings) {
        double end = parcels.stream()
                .mapToDouble(parcel -> parcel.window().end())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        double start = Double.NEGATIVE_INFINITY;
        boolean overlap = true;
        for (Parcel parcel : parcels) {
            if (parcel.window().start() <= end) {
                start = Math.max(start, parcel.window().start());
            } else {
                overlap = false;
            }
        }
        if (!overlap) {
            warnings.add("Stop " + stop.id() + " has packages whose windows do not overlap; the earlier deadline, "
                    + Unit.SECONDS.moment(end) + ", is kept.");
        }
        // Sorted, so that not even the rounding of the sum depends on the order of keys.
        double service = parcels.stream()
                .mapToDouble(Parcel::service)
                .filter(Double::isFinite)
                .sorted()
                .sum();
        return stop.withService(service).withWindow(new TimeWindow(start, end));
    }

    private static List<Parcel> readParcels(JsonValues json, UtcClock clock) throws IOException {
        List<Parcel> parcels = new ArrayList<>();
        if (json.enter("packages by their ids")) {
            while (json.nextKey() != null) {
                if (json.enter("a package")) {
                    parcels.add(readParcel(json, clock));
                }
            }
        }
        return parcels;
    }

    private static Parcel readParcel(JsonValues json, UtcClock clock) throws IOException {
        double service = Double.NaN;
        TimeWindow window = TimeWindow.ALWAYS;
        for (String field; (field = json.nextField()) != null; ) {
            switch (field) {
                case "planned_service_time_seconds" -> service = json.quantity();
                case "time_window" -> window = json.enter("a time window") ? readWindow(json, clock) : window;
                default -> json.skip();
            }
        }
        return new Parcel(service, window);
    }

    private static TimeWindow readWindow(JsonValues json, UtcClock clock) throws IOException {
        Optional<UtcClock.Moment> opens = Optional.empty();
        Optional<UtcClock.Moment> closes = Optional.empty();
        for (String field; (field = json.nextField()) != null; ) {
            switch (field) {
                case "start_time_utc" -> opens = UtcClock.moment(json);
                case "end_time_utc" -> closes = UtcClock.moment(json);
                default -> json.skip();
            }
        }
        double start = opens.map(clock::seconds).orElse(Double.NEGATIVE_INFINITY);
        double end = closes.map(clock::seconds).orElse(Double.POSITIVE_INFINITY);
        boolean dated =
                clock.date() != null && closes.map(UtcClock.Moment::date).isPresent();
        if (end < start && !dated) {
            end += UtcClock.DAY;
        }
        if (end < start) {
            throw json.fault("the window ends before it starts. Correct its dates");
        }
        return new TimeWindow(start, end);
    }
}
