package tourlens.zones;

import tourlens.model.Words;

/** Describes how one zone tour differs from another. */
final class TourDifference {
    private TourDifference() {}

    /** Such as "41 s longer, 1 super-zone change fewer". */
    static String inWords(ZoneTour before, ZoneTour after) {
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
        return more == 0 ? "" : ", " + Words.count(Math.abs(more), noun) + (more > 0 ? " more" : " fewer");
    }
}
