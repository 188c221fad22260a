package tourlens.io.amazon;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import tourlens.io.file.Limits;
import tourlens.model.BadInputException;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Provenance;
import tourlens.model.Stop;
import tourlens.model.ZoneId;

/**
 * One route of {@code route_data.json}.
 *
 * @param stops the station, then the drop-offs in the order of their ids
 */
record RouteEntry(Provenance provenance, UtcClock clock, OptionalDouble departure, List<Stop> stops) {
    private static final List<String> QUALITIES = List.of("High", "Medium", "Low");

    static RouteEntry read(JsonValues json) throws IOException {
        String station = "";
        String quality = "";
        UtcClock clock = new UtcClock(null);
        Optional<UtcClock.Moment> departure = Optional.empty();
        List<Stop> stops = List.of();
        json.enter("a route with its stops");
        for (String field; (field = json.nextField()) != null; ) {
            switch (field) {
                case "station_code" -> station = json.text();
                case "date_yyyy_mm_dd" -> clock = UtcClock.read(json);
                case "departure_time_utc" -> departure = UtcClock.moment(json);
                case "route_score" -> quality = quality(json.text());
                case "stops" -> stops = readStops(json);
                default -> json.skip();
            }
        }
        if (stops.isEmpty()) {
            throw new BadInputException(
                    json.route() + ": there are no \"stops\". Open the challenge's route_data.json.");
        }
        Provenance provenance = new Provenance(station, Objects.toString(clock.date(), ""), quality);
        return new RouteEntry(
                provenance,
                clock,
                departure.stream().mapToDouble(clock::seconds).findAny(),
                stops);
    }

    /** Each stop's number in the problem, by its id. */
    Map<String, Integer> numbers() {
        Map<String, Integer> numbers = new HashMap<>(2 * stops.size());
        stops.forEach(stop -> numbers.put(stop.id(), numbers.size()));
        return numbers;
    }

    private static String quality(String label) {
        return QUALITIES.stream().filter(label::equalsIgnoreCase).findAny().orElse(label);
    }

    private static List<Stop> readStops(JsonValues json) throws IOException {
        List<Stop> stations = new ArrayList<>();
        List<Stop> stops = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        if (!json.enter("stops by their ids")) {
            return stops;
        }
        for (String id; (id = json.nextKey()) != null; ) {
            if (!ids.add(id)) {
                throw json.fault("the stop stands twice. Remove or rename one");
            }
            Limits.checkStops(json.route(), ids.size());
            readStop(json, id, stations, stops);
        }
        if (stations.size() != 1) {
            String found = stations.isEmpty()
                    ? "there is no station"
                    : "stops " + stations.get(0).id() + " and "
                            + stations.get(1).id() + " are both stations";
            throw new BadInputException(json.route() + ": " + found + ". Give exactly one stop the type \"Station\".");
        }
        stops.sort(Comparator.comparing(Stop::id));
        stops.add(Problem.DEPOT, stations.get(0));
        return stops;
    }

    private static void readStop(JsonValues json, String id, List<Stop> stations, List<Stop> dropOffs)
            throws IOException {
        double latitude = Double.NaN;
        double longitude = Double.NaN;
        boolean isStation = false;
        String zone = "";
        if (json.enter("a stop with lat and lng")) {
            for (String field; (field = json.nextField()) != null; ) {
                switch (field) {
                    case "lat" -> latitude = degrees(json, 90);
                    case "lng" -> longitude = degrees(json, 180);
                    case "type" -> isStation = isStation(json);
                    case "zone_id" -> zone = json.text();
                    default -> json.skip();
                }
            }
        }
        if (Double.isNaN(latitude) || Double.isNaN(longitude)) {
            throw json.fault("the stop has no " + (Double.isNaN(latitude) ? "lat" : "lng") + ". Give its coordinates");
        }
        Stop stop = Stop.at(id, Position.ofLatLng(latitude, longitude));
        if (isStation) {
            stations.add(stop);
        } else {
            dropOffs.add(zone.isEmpty() ? stop : stop.withZone(new ZoneId(zone)));
        }
    }

    private static double degrees(JsonValues json, int most) throws IOException {
        double degrees = json.number();
        if (Math.abs(degrees) > most) {
            throw json.fault(json.text() + " is out of range. Give degrees from -" + most + " to " + most
                    + ", and check that lat and lng are not swapped");
        }
        return degrees;
    }

    private static boolean isStation(JsonValues json) throws IOException {
        String type = json.text();
        if (!type.isEmpty() && !type.equalsIgnoreCase("Dropoff") && !type.equalsIgnoreCase("Station")) {
            throw json.fault("expected \"Station\" or \"Dropoff\", not " + json.quoted());
        }
        return type.equalsIgnoreCase("Station");
    }
}
