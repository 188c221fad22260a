package tourlens.driver.planned;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tourlens.model.Problem;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;

/** How unlike the past routes each leg of a problem is, as extra travel time, where only zone names are known. */
public final class ZoneUnfamiliarity {
    private ZoneUnfamiliarity() {}

    /** A leg out of a known zone counts its time once more, times the share of past drivers who went elsewhere. */
    public static TravelMatrix of(Problem problem, Map<String, StationHistory> stations) {
        StationHistory station = stations.getOrDefault(problem.provenance().station(), StationHistory.NONE);
        List<String> zones = IntStream.range(0, problem.size())
                .mapToObj(stop ->
                        problem.isDepot(stop) ? null : problem.stop(stop).zone())
                .map(zone -> zone == null ? "" : zone.name())
                .toList();
        List<Map<String, Integer>> onward = zones.stream()
                .map(zone -> zone.isEmpty() ? Map.<String, Integer>of() : station.stepsFrom(zone))
                .toList();
        double[] departures = onward.stream()
                .mapToDouble(steps -> steps.values().stream()
                        .mapToDouble(Integer::doubleValue)
                        .sum())
                .toArray();
        return TravelMatrix.of(problem.size(), TravelTimes.Origin.ESTIMATED, (from, to) -> {
            String entered = zones.get(to);
            if (entered.isEmpty() || entered.equals(zones.get(from))) {
                return 0;
            }
            double elsewhere = departures[from] - onward.get(from).getOrDefault(entered, 0);
            return Math.max(0, problem.matrix().between(from, to)) * elsewhere / (departures[from] + 1);
        });
    }
}
