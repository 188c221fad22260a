package tourlens.driver;

import tourlens.driver.planned.RouteZones;
import tourlens.driver.planned.ZoneHistory;
import tourlens.driver.planned.ZoneName;

/**
 * One step of a zone order.
 *
 * @param runnerUp the likeliest other zone; the chosen one if no other was left
 * @param asPlanned whether it is the next zone left in the planned order
 * @param earliest whether no zone before it in the planned order is left
 */
record ZoneChoice(int from, int to, double chance, int runnerUp, boolean asPlanned, boolean earliest) {
    /** Why this zone comes next, such as "same cluster, next digit; drivers did this 7 times of 9". */
    String reason(RouteZones map, ZoneHistory history) {
        long departures = history.stepsFrom(from);
        if (departures == 0) {
            return pattern(map);
        }
        int same = history.steps(from, to);
        return pattern(map) + "; drivers did this " + same + (same == 1 ? " time of " : " times of ") + departures;
    }

    private String pattern(RouteZones map) {
        if (from == RouteZones.STATION) {
            return asPlanned
                    ? "it is first in the planned order"
                    : "a better start than the first zone of the planned order";
        }
        ZoneName left = map.name(from);
        ZoneName entered = map.name(to);
        if (asPlanned && left != null && entered != null) {
            return turn(left, entered);
        }
        if (asPlanned) {
            return "next in the planned order";
        }
        if (runnerUp == to) {
            return "the only zone left";
        }
        if (earliest) {
            return "back to the first zone passed over";
        }
        return map.meanTime(from, to) < map.meanTime(from, runnerUp)
                ? "not as planned, but nearer than " + map.label(runnerUp)
                : "not as planned, but closer to what the simulated drivers did";
    }

    private static String turn(ZoneName left, ZoneName entered) {
        if (left.sameCluster(entered)) {
            return "same cluster, next digit";
        }
        if (left.sameSuperZone(entered)) {
            return left.digit() == entered.digit()
                    ? "next letter, turning on the same digit"
                    : "same super-zone, next letter";
        }
        return left.letter() == entered.letter() ? "next super-zone, joined on the same letter" : "next super-zone";
    }
}
