package tourlens.zones;

/** Wording that several phases share. */
final class Phrases {
    private Phrases() {}

    /** Such as "1 zone" or "3 zones". */
    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Such as "41 s longer, 1 super-zone change fewer". */
    static String difference(ZoneTour before, ZoneTour after) {
        Zones zones = before.zones();
        double longer = after.time() - before.time();
        String amount = zones.duration(Math.abs(longer));
        String time =
                amount.equals(zones.duration(0)) ? "about as long" : amount + (longer > 0 ? " longer" : " shorter");
        return time
                + changes(after.superZoneChanges() - before.superZoneChanges(), "super-zone change")
                + changes(after.subZoneChanges() - before.subZoneChanges(), "sub-zone change");
    }

    private static String changes(int more, String noun) {
        return more == 0 ? "" : ", " + count(Math.abs(more), noun) + (more > 0 ? " more" : " fewer");
    }
}
