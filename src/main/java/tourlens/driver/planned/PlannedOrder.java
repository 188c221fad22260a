package tourlens.driver.planned;

import java.util.List;
import tourlens.model.TravelMatrix;

/**
 * A candidate for the order in which the zones were meant to be served. Model files call it a "reading".
 *
 * @param zones every zone but the station
 * @param directions the directions of the names that the order shows
 */
public record PlannedOrder(Source source, List<Integer> zones, List<NameDirection> directions) {
    /** What the order was made from. */
    public enum Source {
        /** Amazon's names, back and forth. */
        SERPENTINE,
        /** Any other names, sorted. */
        SORTED,
        /** A short tour. */
        TRAVEL
    }

    public int[] order() {
        return zones.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Each zone's place, from 1. */
    public int[] places() {
        int[] places = new int[zones.size() + 1];
        for (int index = 0; index < zones.size(); index++) {
            places[zones.get(index)] = index + 1;
        }
        return places;
    }

    /** A sum over the steps from zone to zone, without those from and to the station. */
    public double sum(TravelMatrix.Cells ofStep) {
        return sum(zones, ofStep);
    }

    public static double sum(List<Integer> zones, TravelMatrix.Cells ofStep) {
        double sum = 0;
        for (int index = 1; index < zones.size(); index++) {
            sum += ofStep.between(zones.get(index - 1), zones.get(index));
        }
        return sum;
    }

    /** How far an order deviates from this one: 1 for each step that is not as planned, and more for a longer jump. */
    public double distanceTo(int[] order) {
        int[] place = places();
        double distance = 0;
        int at = 0;
        for (int zone : order) {
            int jump = place[zone] - at;
            distance += jump == 1 ? 0 : 1 + 2.0 * Math.abs(jump) / order.length;
            at = place[zone];
        }
        return distance;
    }
}
