package tourlens.samples;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.TimeWindow;

/** One invented day of deliveries, written as the challenge's files write a route. Stop 0 is the station. */
final class SyntheticRoute {
    private static final Position STATION = Position.ofLatLng(37.7612, -97.2764);
    private static final LocalDate DATE = LocalDate.of(2024, 5, 14);
    private static final double HIGHWAY_METRES_PER_SECOND = 13;
    private static final int HOUR = 3600;

    private final DeliveryArea area;
    private final List<DeliveryArea.Door> doors;
    private final List<String> ids;
    private final int departure;
    private final double[][] times;
    private final int[] packages;
    private final double[] servicePerPackage;
    private final List<Integer> driven;
    private final Map<Integer, TimeWindow> windows = new HashMap<>();
    private final Set<Integer> unzoned = new HashSet<>();

    SyntheticRoute(DeliveryArea area) {
        Random random = new Random(area.seed());
        GridTown town = area.town(random);
        this.area = area;
        doors = area.doors(town, random);
        int size = doors.size() + 1;
        ids = ids(size, random);
        departure = 14 * HOUR + 60 * random.nextInt(50);
        times = new double[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                times[from][to] = from == to ? 0 : Math.round(10 * seconds(town, from, to)) / 10.0;
            }
        }
        packages = random.ints(size, 0, 10)
                .map(draw -> draw < 7 ? 1 : draw < 9 ? 2 : 3)
                .toArray();
        servicePerPackage = random.ints(size, 350, 1100)
                .mapToDouble(tenths -> tenths / 10.0)
                .toArray();
        driven = new SyntheticDriver(doors, times).order(random);
        promiseWindows(random);
        random.ints(2, 1, size).forEach(unzoned::add);
    }

    /** Two letters each, in no relation to the place. */
    private static List<String> ids(int size, Random random) {
        return random.ints(0, 26 * 26)
                .distinct()
                .limit(size)
                .mapToObj(code -> Character.toString('A' + code / 26) + Character.toString('A' + code % 26))
                .toList();
    }

    private double seconds(GridTown town, int from, int to) {
        if (from == Problem.DEPOT || to == Problem.DEPOT) {
            double metres = area.blockMetres(position(from), position(to));
            return (to == Problem.DEPOT ? 280 : 240) + metres / HIGHWAY_METRES_PER_SECOND;
        }
        return town.secondsBetween(
                doors.get(from - 1).house(), doors.get(to - 1).house());
    }

    private Position position(int stop) {
        return stop == Problem.DEPOT
                ? STATION
                : area.onEarth(doors.get(stop - 1).house().position());
    }

    /** About one stop in twelve gets a window that the driver keeps: mostly a wide one, sometimes a close deadline. */
    private void promiseWindows(Random random) {
        double clock = departure;
        for (int position = 1; position < driven.size(); position++) {
            int stop = driven.get(position);
            clock += times[driven.get(position - 1)][stop];
            if (random.nextInt(12) == 0) {
                double slack = random.nextInt(3) == 0 ? 0 : 1.5 * HOUR;
                double end = Math.ceil((clock + slack) / (HOUR / 2.0)) * (HOUR / 2.0);
                windows.put(stop, new TimeWindow(random.nextBoolean() ? 13 * HOUR : end - 4 * HOUR, end));
            }
            clock += packages[stop] * servicePerPackage[stop];
        }
    }

    /** What each file holds for this route, by the file's name. */
    Map<String, String> entries() {
        return Map.of(
                "route_data.json", routeData(),
                "travel_times.json", byStop(",\n", from -> byStop(",", to -> String.valueOf(times[from][to]))),
                "package_data.json", byStop(",\n", this::packageData),
                "actual_sequences.json",
                        "{\"actual\":" + byStop(",", stop -> String.valueOf(driven.indexOf(stop))) + "}");
    }

    private String routeData() {
        return String.format(
                Locale.ROOT,
                "{\"station_code\":\"SYN1\",\"date_YYYY_MM_DD\":\"%s\",\"departure_time_utc\":\"%tT\","
                        + "\"executor_capacity_cm3\":3300000.0,\"stops\":\n%s}",
                DATE,
                LocalTime.ofSecondOfDay(departure),
                byStop(",\n", this::stopData));
    }

    private String stopData(int stop) {
        boolean station = stop == Problem.DEPOT;
        return String.format(
                Locale.ROOT,
                "{\"lat\":%.6f,\"lng\":%.6f,\"type\":\"%s\",\"zone_id\":%s}",
                position(stop).y(),
                position(stop).x(),
                station ? "Station" : "Dropoff",
                station || unzoned.contains(stop)
                        ? "null"
                        : '"' + doors.get(stop - 1).zone() + '"');
    }

    private String packageData(int stop) {
        StringJoiner all = new StringJoiner(",", "{", "}");
        for (int number = 1; stop != Problem.DEPOT && number <= packages[stop]; number++) {
            TimeWindow window = number == 1 ? windows.getOrDefault(stop, TimeWindow.ALWAYS) : TimeWindow.ALWAYS;
            all.add(String.format(
                    Locale.ROOT,
                    "\"Package_%s%d\":{\"time_window\":{\"start_time_utc\":%s,\"end_time_utc\":%s},"
                            + "\"planned_service_time_seconds\":%.1f,"
                            + "\"dimensions\":{\"depth_cm\":30.0,\"height_cm\":%d.0,\"width_cm\":22.0}}",
                    ids.get(stop),
                    number,
                    moment(window.start()),
                    moment(window.end()),
                    servicePerPackage[stop],
                    6 * number));
        }
        return all.toString();
    }

    private static String moment(double seconds) {
        return Double.isInfinite(seconds)
                ? "null"
                : String.format(Locale.ROOT, "\"%tF %<tT\"", DATE.atStartOfDay().plusSeconds((long) seconds));
    }

    private String byStop(String separator, IntFunction<String> value) {
        return IntStream.range(0, ids.size())
                .boxed()
                .sorted(Comparator.comparing(ids::get))
                .map(stop -> '"' + ids.get(stop) + "\":" + value.apply(stop))
                .collect(Collectors.joining(separator, "{", "}"));
    }
}
