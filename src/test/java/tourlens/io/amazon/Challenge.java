package tourlens.io.amazon;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import tourlens.io.Inputs;
import tourlens.model.DataSet;
import tourlens.model.RouteSummary;

/** A tiny input of two routes in a folder, for tests to damage. Single quotes in its text stand for double ones. */
record Challenge(Path folder) {
    static final String ROUTES = "route_data.json";
    static final String TIMES = "travel_times.json";
    static final String PACKAGES = "package_data.json";
    static final String SEQUENCES = "actual_sequences.json";

    static final Map<String, String> CLEAN = new TreeMap<>(Map.of(
            ROUTES, """
            {'First': {'station_code': 'DXY1', 'date_YYYY_MM_DD': '2018-07-27', 'departure_time_utc': '9:02:10',
              'executor_capacity_cm3': 3313071.0, 'route_score': 'High', 'stops': {
              'BB': {'lat': 34.2, 'lng': -118.2, 'type': 'Dropoff', 'zone_id': 'LOA1'},
              'ST': {'lat': 34.0, 'lng': -118.0, 'type': 'Station', 'zone_id': NaN},
              'AA': {'lat': 34.1, 'lng': -118.1, 'type': 'Dropoff', 'zone_id': 'H-10.2J'}}},
             'Second': {'date_YYYY_MM_DD': '2018-07-28', 'departure_time_utc': '16:00:00', 'stops': {
              'S': {'lat': 30.0, 'lng': -97.0, 'type': 'Station'},
              'D': {'lat': 30.01, 'lng': -97.0, 'type': 'Dropoff', 'zone_id': null}}}}
            """,
            TIMES, """
            {'First': {'AA': {'AA': 0, 'BB': 12.5, 'ST': 13}, 'BB': {'ST': 23, 'AA': 21, 'BB': 0},
              'ST': {'AA': 31, 'BB': 32, 'ST': 0}},
             'Second': {'S': {'S': 0, 'D': 70}, 'D': {'S': 80, 'D': 0}}}
            """,
            PACKAGES, """
            {'First': {'ST': {}, 'AA': {
               'P1': {'time_window': {'start_time_utc': '2018-07-27 16:00:00', 'end_time_utc': '2018-07-28 01:00:00'},
                 'planned_service_time_seconds': 59.25, 'dimensions': {'depth_cm': 25.4}},
               'P2': {'time_window': {'start_time_utc': '2018-07-27 8:00:00', 'end_time_utc': '2018-07-28 00:30:00'},
                 'planned_service_time_seconds': 10}},
              'BB': {'P3': {'time_window': {'start_time_utc': NaN, 'end_time_utc': NaN},
                 'planned_service_time_seconds': 30, 'scan_status': 'DELIVERED'}}},
             'Second': {'D': {}}}
            """,
            SEQUENCES, """
            {'First': {'actual': {'AA': 2, 'ST': 0, 'BB': 1}}, 'Second': {'actual': {'S': 0, 'D': 1}}}
            """));

    static Challenge in(Path folder) {
        Challenge challenge = new Challenge(folder);
        CLEAN.forEach(challenge::write);
        return challenge;
    }

    static String json(String file) {
        return CLEAN.get(file).replace('\'', '"');
    }

    Path write(String name, String text) {
        return write(name, text.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    Path write(String name, byte[] bytes) {
        try {
            Path file = folder.resolve(name);
            Files.createDirectories(file.getParent());
            return Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes the clean file with one passage replaced. */
    Challenge changing(String file, String passage, String replacement) {
        assertThat(CLEAN.get(file)).contains(passage);
        write(file, CLEAN.get(file).replace(passage, replacement));
        return this;
    }

    DataSet open() {
        return Inputs.open(folder);
    }

    /** Everything that the routes hold, in a form that can be compared. */
    static List<Object> content(DataSet data) {
        return data.routes().stream()
                .map(route -> data.load(route.id()))
                .<Object>map(problem -> List.of(
                        RouteSummary.of(problem),
                        problem.stops(),
                        problem.departure(),
                        problem.warnings(),
                        String.valueOf(problem.driverRoute()),
                        IntStream.range(0, problem.size() * problem.size())
                                .mapToObj(
                                        cell -> problem.matrix().between(cell / problem.size(), cell % problem.size()))
                                .toList()))
                .toList();
    }
}
