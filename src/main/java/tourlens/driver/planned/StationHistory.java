package tourlens.driver.planned;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What the drivers of one station did.
 *
 * @param steps how often they went from one zone to another, by name; the station's name is empty
 * @param forwards how often a direction ran forwards, by its setting
 * @param backwards how often it ran backwards
 */
public record StationHistory(
        Map<String, Map<String, Integer>> steps, Map<String, Integer> forwards, Map<String, Integer> backwards) {
    public static final StationHistory NONE = new StationHistory(Map.of(), Map.of(), Map.of());

    public StationHistory {
        Map<String, Map<String, Integer>> copies = new TreeMap<>();
        steps.forEach((from, onward) -> copies.put(from, counts(onward)));
        steps = Collections.unmodifiableMap(copies);
        forwards = counts(forwards);
        backwards = counts(backwards);
    }

    /** One route's history. */
    public static StationHistory of(RouteZones map, int[] order, List<NameDirection> directions) {
        Map<String, Map<String, Integer>> steps = new HashMap<>();
        int at = RouteZones.STATION;
        for (int zone : order) {
            steps.put(key(map, at), Map.of(key(map, zone), 1));
            at = zone;
        }
        steps.put(key(map, at), Map.of(key(map, RouteZones.STATION), 1));
        Map<String, Integer> forwards = new HashMap<>();
        Map<String, Integer> backwards = new HashMap<>();
        for (NameDirection direction : directions) {
            direction.settings().forEach(setting -> (direction.forwards() ? forwards : backwards)
                    .merge(setting, 1, Integer::sum));
        }
        return new StationHistory(steps, forwards, backwards);
    }

    public static StationHistory sum(List<StationHistory> parts) {
        Map<String, Map<String, Integer>> steps = new HashMap<>();
        Map<String, Integer> forwards = new HashMap<>();
        Map<String, Integer> backwards = new HashMap<>();
        for (StationHistory part : parts) {
            part.steps.forEach((from, onward) -> add(onward, steps.computeIfAbsent(from, zone -> new HashMap<>())));
            add(part.forwards, forwards);
            add(part.backwards, backwards);
        }
        return new StationHistory(steps, forwards, backwards);
    }

    public static String key(RouteZones map, int zone) {
        return zone == RouteZones.STATION ? "" : map.label(zone);
    }

    public Map<String, Integer> stepsFrom(String zone) {
        return steps.getOrDefault(zone, Map.of());
    }

    public double count(String setting, boolean ranForwards) {
        return (ranForwards ? forwards : backwards).getOrDefault(setting, 0);
    }

    private static void add(Map<String, Integer> counts, Map<String, Integer> total) {
        counts.forEach((key, count) -> total.merge(key, count, Integer::sum));
    }

    private static Map<String, Integer> counts(Map<String, Integer> counts) {
        counts.forEach((key, count) -> {
            if (count == null || count < 0) {
                throw new IllegalArgumentException("\"" + key + "\" cannot have happened " + count + " times");
            }
        });
        return Collections.unmodifiableMap(new TreeMap<>(counts));
    }
}
