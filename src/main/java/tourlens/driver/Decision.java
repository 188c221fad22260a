package tourlens.driver;

/**
 * One step of a zone order.
 *
 * @param rival the likeliest other zone; the chosen one if no other was left
 * @param inTurn whether it is the next zone left in the reading
 * @param earliest whether no zone before it in the reading is left
 */
record Decision(int from, int to, double chance, int rival, boolean inTurn, boolean earliest) {
    /** Why this zone comes next, such as "same cluster, next digit; drivers did this 7 times of 9". */
    String reason(ZoneMap map, Experience experience) {
        long departures = experience.stepsFrom(from);
        if (departures == 0) {
            return pattern(map);
        }
        int same = experience.steps(from, to);
        return pattern(map) + "; drivers did this " + same + (same == 1 ? " time of " : " times of ") + departures;
    }

    private String pattern(ZoneMap map) {
        if (from == ZoneMap.STATION) {
            return inTurn ? "it heads the reading" : "a better start than the head of the reading";
        }
        ZoneName left = map.name(from);
        ZoneName entered = map.name(to);
        if (inTurn && left != null && entered != null) {
            return turn(left, entered);
        }
        if (inTurn) {
            return "next in the reading";
        }
        if (rival == to) {
            return "the only zone left";
        }
        if (earliest) {
            return "back to the first zone passed over";
        }
        return map.meanTime(from, to) < map.meanTime(from, rival)
                ? "out of turn, but nearer than " + map.label(rival)
                : "out of turn, but closer to what the simulated drivers did";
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
