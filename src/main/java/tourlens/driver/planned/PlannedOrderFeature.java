package tourlens.driver.planned;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import tourlens.driver.logit.Feature;

/** What makes one planned order of the zones likelier than another. */
public enum PlannedOrderFeature implements Feature {
    LENGTH(Group.TRAVEL, -1, "Sum of the log times between zones"),
    ENDS_NEAR_STATION(Group.TRAVEL, 0, "Log time out from the station, less log time back"),
    BY_TRAVEL(Group.STRUCTURE, -1, "Is a short tour, though the names give a serpentine order"),
    BROKEN_TURNS(Group.STRUCTURE, -1, "Changes of cluster that change the digit too"),
    BROKEN_JOINS(Group.STRUCTURE, -1, "Changes of super-zone that change the letter too"),

    USUAL_DIRECTION(Group.HISTORY, 1, "Log odds that letters and numbers run this way"),

    FAMILIAR_STEPS(Group.HISTORY, 1, "Mean familiarity of its steps");

    @SuppressWarnings("ImmutableEnumChecker") // A record of immutable values.
    private final Definition definition;

    PlannedOrderFeature(Group group, double prior, String meaning) {
        definition = new Definition(group, prior, meaning);
    }

    @Override
    public Definition definition() {
        return definition;
    }

    /** No length counts as less than {@code shortestSerpentine}, which is negative infinity if there is no serpentine order. */
    public static double[] measure(
            PlannedOrder planned, RouteZones map, ZoneHistory history, double shortestSerpentine) {
        List<Integer> zones = planned.zones();
        return Arrays.stream(values())
                .mapToDouble(feature -> switch (feature) {
                    case LENGTH -> Math.max(shortestSerpentine, planned.sum(map::logMean));
                    case ENDS_NEAR_STATION ->
                        map.logMean(RouteZones.STATION, zones.get(0))
                                - map.logMean(zones.get(zones.size() - 1), RouteZones.STATION);
                    case BY_TRAVEL ->
                        planned.source() == PlannedOrder.Source.TRAVEL && Double.isFinite(shortestSerpentine) ? 1 : 0;
                    case BROKEN_TURNS ->
                        changes(planned, map, (from, to) -> !from.sameCluster(to) && from.digit() != to.digit());
                    case BROKEN_JOINS ->
                        changes(planned, map, (from, to) -> !from.sameSuperZone(to) && from.letter() != to.letter());
                    case USUAL_DIRECTION ->
                        planned.directions().stream()
                                .mapToDouble(history::logOdds)
                                .sum();
                    case FAMILIAR_STEPS -> planned.sum(history::familiarity) / zones.size();
                })
                .toArray();
    }

    /** How many steps between Amazon's names are of one kind. */
    private static double changes(PlannedOrder planned, RouteZones map, BiPredicate<ZoneName, ZoneName> kind) {
        return planned.sum((from, to) -> {
            ZoneName left = map.name(from);
            ZoneName entered = map.name(to);
            return left != null && entered != null && kind.test(left, entered) ? 1 : 0;
        });
    }
}
