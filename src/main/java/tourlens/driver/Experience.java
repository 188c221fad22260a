package tourlens.driver;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What past routes say about the zones of one route. */
final class Experience {
    // How many observations the estimate from a wider setting is worth in a narrower one.
    private static final double BACKOFF = 3;

    // Even where all past drivers agree, the next may not.
    private static final double DISSENT = 0.02;

    private final StationHistory here;
    private final StationHistory leftOut;
    private final List<StationHistory> elsewhere;
    private final int[][] steps;
    private final double[][] familiarity;
    private final Map<Habit, Double> knownOdds = new HashMap<>();

    /** The part of the station's history that is left out is the route's own, while learning from it. */
    Experience(ZoneMap map, Map<String, StationHistory> stations, String station, StationHistory leftOut) {
        this.here = stations.getOrDefault(station, StationHistory.NONE);
        this.leftOut = leftOut;
        this.elsewhere = stations.entrySet().stream()
                .filter(entry -> !entry.getKey().equals(station))
                .map(Map.Entry::getValue)
                .toList();
        steps = new int[map.size()][map.size()];
        familiarity = new double[map.size()][map.size()];
        for (int from = 0; from < map.size(); from++) {
            Map<String, Integer> onward = here.stepsFrom(StationHistory.key(map, from));
            Map<String, Integer> own = leftOut.stepsFrom(StationHistory.key(map, from));
            for (int to = 0; to < map.size() && !onward.isEmpty(); to++) {
                String key = StationHistory.key(map, to);
                steps[from][to] = onward.getOrDefault(key, 0) - own.getOrDefault(key, 0);
                familiarity[from][to] = StrictMath.log1p(steps[from][to]);
            }
        }
    }

    static Experience none(ZoneMap map) {
        return new Experience(map, Map.of(), "", StationHistory.NONE);
    }

    /** How often drivers went straight from one zone to the other. */
    int steps(int from, int to) {
        return steps[from][to];
    }

    /** How often drivers went from this zone to any other of this route. */
    long stepsFrom(int zone) {
        return Arrays.stream(steps[zone]).asLongStream().sum();
    }

    /** The logarithm of one more than {@link #steps}. */
    double familiarity(int from, int to) {
        return familiarity[from][to];
    }

    /** Positive if the habit is the usual one. Each setting's counts refine the estimate from the wider one. */
    double logOdds(Habit habit) {
        return knownOdds.computeIfAbsent(habit, unknown -> {
            double chance = chanceElsewhere(habit);
            for (String setting : habit.settings()) {
                double same = here.count(setting, habit.forwards()) - leftOut.count(setting, habit.forwards());
                double other = here.count(setting, !habit.forwards()) - leftOut.count(setting, !habit.forwards());
                chance = (same + BACKOFF * chance) / (same + other + BACKOFF);
            }
            chance = DISSENT + (1 - 2 * DISSENT) * chance;
            return StrictMath.log(chance / (1 - chance));
        });
    }

    /** Stations may differ, so each other station is one observation, however many routes it has. */
    private double chanceElsewhere(Habit habit) {
        String setting = habit.settings().get(0);
        double agreeing = 1;
        double observed = 2;
        for (StationHistory station : elsewhere) {
            double same = station.count(setting, habit.forwards());
            double all = same + station.count(setting, !habit.forwards());
            agreeing += same / (all + 1);
            observed += all / (all + 1);
        }
        return agreeing / observed;
    }
}
