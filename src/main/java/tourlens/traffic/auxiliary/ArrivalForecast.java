package tourlens.traffic.auxiliary;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tourlens.method.Mark;
import tourlens.method.Run;
import tourlens.method.ZoneOrder;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Schedule;
import tourlens.model.Visit;
import tourlens.model.ZoneId;
import tourlens.model.Zoning;

/**
 * The expected time of arrival (ETA) at each drop-off of a day.
 *
 * @param ranges for stop 1, stop 2 and so on
 * @param zones in the order of their predicted arrivals; null without a model
 * @param sentence where the ranges come from
 * @param notes what the user should know about their reliability
 */
record ArrivalForecast(
        List<Mark.ArrivalRange> ranges, @Nullable ZoneOrder zones, String sentence, List<String> notes) {
    /** Without a model, the error as a share of the day; about that of the paper's networks. */
    private static final double ASSUMED_ERROR = 0.1;
    /** A day this many times larger or smaller than any in training gets a warning. */
    private static final double FAMILIAR_SIZE = 1.25;

    static ArrivalForecast of(Problem problem, Run run) {
        if (!(run.model() instanceof ArrivalModel model)) {
            return fromRoughTour(problem, run, "No model was given");
        }
        return model.territory()
                .locate(problem)
                .map(places -> fromModel(problem, model, places))
                .orElseGet(() -> fromRoughTour(problem, run, "The model cannot place this route's stops"));
    }

    private static ArrivalForecast fromModel(Problem problem, ArrivalModel model, List<Position> places) {
        Territory territory = model.territory();
        List<Position> customers = places.subList(1, places.size());
        double[] arrivals = model.network().predict(territory.counts(customers));
        int[] zones = customers.stream().mapToInt(territory::zoneOf).toArray();
        List<Mark.ArrivalRange> ranges = IntStream.range(0, zones.length)
                .mapToObj(customer -> around(
                        problem,
                        customer + 1,
                        problem.departure() + Math.max(0, arrivals[zones[customer]]),
                        model.errors().get(zones[customer])))
                .toList();
        double error =
                Arrays.stream(zones).mapToDouble(model.errors()::get).average().orElse(0);
        return new ArrivalForecast(
                ranges,
                inOrderOfArrival(zones, arrivals),
                "From the number of stops in each zone, the network predicts when each is reached, give or take "
                        + problem.unit().duration(error) + ".",
                territory.resembles(problem, places)
                        ? sizeNotes(model, customers.size())
                        : List.of("The model seems to be of another area than this route, so its predictions may be far"
                                + " off."));
    }

    private static ArrivalForecast fromRoughTour(Problem problem, Run run, String reason) {
        Schedule rough = FixedCostTour.rough(problem, run);
        double error = ASSUMED_ERROR * rough.finish();
        List<Mark.ArrivalRange> ranges = rough.visits()
                .filter(visit -> visit.stop() != Problem.DEPOT)
                .sorted(Comparator.comparingInt(Visit::stop))
                .map(visit -> around(problem, visit.stop(), visit.start(), error))
                .toList();
        String sentence = reason + ", so arrivals are taken from a rough tour, give or take "
                + problem.unit().duration(error) + ".";
        return new ArrivalForecast(
                ranges,
                null,
                sentence,
                List.of(sentence + " Learn a model from past routes of this area to use the paper's network."));
    }

    private static Mark.ArrivalRange around(Problem problem, int stop, double arrival, double error) {
        return new Mark.ArrivalRange(stop, Math.max(problem.departure(), arrival - error), arrival + error);
    }

    private static ZoneOrder inOrderOfArrival(int[] zones, double[] arrivals) {
        Zoning zoning = Zoning.ofDropOffs(Arrays.stream(zones)
                .mapToObj(zone -> new ZoneId("Zone " + (zone + 1)))
                .toList());
        return new ZoneOrder(
                zoning,
                IntStream.range(1, zoning.size())
                        .boxed()
                        .sorted(Comparator.comparingDouble(zone -> arrivals[zones[zoning.stopsOf(zone)[0] - 1]]))
                        .toList());
    }

    private static List<String> sizeNotes(ArrivalModel model, int dropOffs) {
        if (dropOffs * FAMILIAR_SIZE >= model.fewestDropOffs() && dropOffs <= model.mostDropOffs() * FAMILIAR_SIZE) {
            return List.of();
        }
        String known = model.fewestDropOffs()
                + (model.mostDropOffs() > model.fewestDropOffs() ? " to " + model.mostDropOffs() : "");
        return List.of("The model was learned on days of " + known + " drop-offs and this one has " + dropOffs
                + ", so its predictions may be far off.");
    }
}
