package tourlens.driver;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;

/** What makes one reading of the zones likelier than another. */
enum ReadingFeature implements Feature {
    LENGTH(Group.TRAVEL, -1, "Sum of the log times between zones"),
    ENDS_NEAR_STATION(Group.TRAVEL, 0, "Log time out from the station, less log time back"),
    BY_TRAVEL(Group.STRUCTURE, -1, "Is a short tour, though the names snake"),
    BROKEN_TURNS(Group.STRUCTURE, -1, "Changes of cluster that change the digit too"),
    BROKEN_JOINS(Group.STRUCTURE, -1, "Changes of super-zone that change the letter too"),

    USUAL_DIRECTION(Group.HISTORY, 1, "Log odds that letters and numbers run this way"),

    FAMILIAR_STEPS(Group.HISTORY, 1, "Mean familiarity of its steps");

    @SuppressWarnings("ImmutableEnumChecker") // A record of immutable values.
    private final Definition definition;

    ReadingFeature(Group group, double prior, String meaning) {
        definition = new Definition(group, prior, meaning);
    }

    @Override
    public Definition definition() {
        return definition;
    }

    /** No length counts as less than {@code shortestSnake}, which is negative infinity if there is no snake. */
    static double[] measure(Reading reading, ZoneMap map, Experience experience, double shortestSnake) {
        List<Integer> zones = reading.zones();
        return Arrays.stream(values())
                .mapToDouble(feature -> switch (feature) {
                    case LENGTH -> Math.max(shortestSnake, reading.sum(map::logMean));
                    case ENDS_NEAR_STATION ->
                        map.logMean(ZoneMap.STATION, zones.get(0))
                                - map.logMean(zones.get(zones.size() - 1), ZoneMap.STATION);
                    case BY_TRAVEL ->
                        reading.source() == Reading.Source.TRAVEL && Double.isFinite(shortestSnake) ? 1 : 0;
                    case BROKEN_TURNS ->
                        changes(reading, map, (from, to) -> !from.sameCluster(to) && from.digit() != to.digit());
                    case BROKEN_JOINS ->
                        changes(reading, map, (from, to) -> !from.sameSuperZone(to) && from.letter() != to.letter());
                    case USUAL_DIRECTION ->
                        reading.habits().stream()
                                .mapToDouble(experience::logOdds)
                                .sum();
                    case FAMILIAR_STEPS -> reading.sum(experience::familiarity) / zones.size();
                })
                .toArray();
    }

    /** How many steps between Amazon's names are of one kind. */
    private static double changes(Reading reading, ZoneMap map, BiPredicate<ZoneName, ZoneName> kind) {
        return reading.sum((from, to) -> {
            ZoneName left = map.name(from);
            ZoneName entered = map.name(to);
            return left != null && entered != null && kind.test(left, entered) ? 1 : 0;
        });
    }
}
