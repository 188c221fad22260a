package tourlens.driver;

import java.util.List;
import tourlens.model.TravelMatrix;

/**
 * A guess at the order in which the zones were meant to be served. Drivers follow it, more or less.
 *
 * @param zones every zone but the station
 * @param habits the ways of walking the names that the order shows
 */
record Reading(Source source, List<Integer> zones, List<Habit> habits) {
    /** What the order was made from. */
    enum Source {
        /** Amazon's names, back and forth. */
        SNAKE,
        /** Any other names, sorted. */
        SORTED,
        /** A short tour. */
        TRAVEL
    }

    int[] order() {
        return zones.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Each zone's place, from 1. */
    int[] places() {
        int[] places = new int[zones.size() + 1];
        for (int index = 0; index < zones.size(); index++) {
            places[zones.get(index)] = index + 1;
        }
        return places;
    }

    /** A sum over the steps from zone to zone, without those from and to the station. */
    double sum(TravelMatrix.Cells ofStep) {
        return sum(zones, ofStep);
    }

    static double sum(List<Integer> zones, TravelMatrix.Cells ofStep) {
        double sum = 0;
        for (int index = 1; index < zones.size(); index++) {
            sum += ofStep.between(zones.get(index - 1), zones.get(index));
        }
        return sum;
    }

    /** How far an order strays from this one: 1 for each step out of turn, and more for a longer jump. */
    double distanceTo(int[] order) {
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
