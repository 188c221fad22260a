package tourlens.driver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.TreeMap;
import tourlens.driver.places.PlaceHistory;
import tourlens.driver.planned.StationHistory;
import tourlens.method.Table;
import tourlens.model.DataSet;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.RouteSummary;
import tourlens.model.Stop;
import tourlens.search.Learning;

/** One pass over a history: the counts of every route, and a random sample of bounded size to fit coefficients to. */
final class HistorySample {
    private record Draw(double number, PastRoute route) {
        long options() {
            return (long) route.map().size() * route.map().size() / 2;
        }
    }

    private final SplittableRandom random;
    private final long mostOptions;
    private final int mostZones;
    private final Map<String, List<StationHistory>> routesByStation = new TreeMap<>();
    private final Map<String, Integer> skipped = new TreeMap<>();
    private final Queue<Draw> sample = new PriorityQueue<>(Comparator.comparingDouble(Draw::number));
    private long options;
    private int counted;
    private final PlaceHistory places;
    private final String placesWanted;

    /**
     * The sample's routes offer about {@code mostOptions} options in all, and none has over {@code mostZones} zones.
     *
     * @param placesWanted the value of {@link DriverMethod#PLACES}
     */
    HistorySample(long seed, long mostOptions, int mostZones, String placesWanted) {
        this.places = new PlaceHistory(seed);
        this.placesWanted = placesWanted;
        this.random = new SplittableRandom(seed);
        this.mostOptions = mostOptions;
        this.mostZones = mostZones;
    }

    void add(DataSet history, RouteSummary summary) {
        if (!summary.driven()) {
            skip("no driver's order");
            return;
        }
        Learning.load(history, summary.id()).ifPresentOrElse(this::add, () -> skip("faulty"));
    }

    private void add(Problem problem) {
        Route driven = problem.driverRoute();
        if (driven == null) {
            skip("no driver's order");
            return;
        }
        boolean zoned = hasTwoZones(problem);
        boolean wanted = placesWanted.equals("always") || (placesWanted.equals("auto") && !zoned);
        boolean placed = wanted && places.add(problem, driven);
        if (zoned) {
            add(PastRoute.of(problem, driven));
        }
        if (zoned || placed) {
            counted++;
        } else {
            skip(wanted ? "fewer than two zones, and no positions" : "fewer than two zones");
        }
    }

    static boolean hasTwoZones(Problem problem) {
        return problem.stops().stream()
                        .skip(1)
                        .map(Stop::zone)
                        .filter(Objects::nonNull)
                        .distinct()
                        .limit(2)
                        .count()
                == 2;
    }

    private void add(PastRoute route) {
        routesByStation
                .computeIfAbsent(route.station(), station -> new ArrayList<>())
                .add(route.history());
        if (route.order().size() <= mostZones) {
            Draw draw = new Draw(random.nextDouble(), route);
            sample.add(draw);
            options += draw.options();
            while (options > mostOptions) {
                options -= sample.remove().options();
            }
        }
    }

    private void skip(String reason) {
        skipped.merge(reason, 1, Integer::sum);
    }

    PlaceHistory places() {
        return places;
    }

    int counted() {
        return counted;
    }

    List<PastRoute> routes() {
        return sample.stream()
                .sorted(Comparator.comparingDouble(Draw::number))
                .map(Draw::route)
                .toList();
    }

    Map<String, StationHistory> stations() {
        Map<String, StationHistory> stations = new TreeMap<>();
        routesByStation.forEach((station, routes) -> stations.put(station, StationHistory.sum(routes)));
        return stations;
    }

    Table table() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Routes counted", String.valueOf(counted)));
        if (!routesByStation.isEmpty()) {
            rows.add(List.of("Routes that the coefficients are fitted to", String.valueOf(sample.size())));
            rows.add(List.of("Stations", String.valueOf(routesByStation.size())));
        }
        skipped.forEach((reason, count) -> rows.add(List.of("Routes skipped: " + reason, String.valueOf(count))));
        return new Table("History", List.of("What", "Count"), rows);
    }
}
