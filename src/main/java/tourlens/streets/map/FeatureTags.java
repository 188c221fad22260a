package tourlens.streets.map;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import tourlens.io.basemap.FeatureKind;
import tourlens.streets.osm.OsmElement;

/** Which of OpenStreetMap's tags the base map shows, and as what. */
final class FeatureTags {
    private record Rule(String tag, Set<String> values, FeatureKind kind) {}

    /** The first rule that fits counts. */
    private static final List<Rule> RULES = List.of(
            rule(FeatureKind.MOTORWAY, "highway", "motorway trunk"),
            rule(FeatureKind.PRIMARY_ROAD, "highway", "primary"),
            rule(FeatureKind.SECONDARY_ROAD, "highway", "secondary tertiary motorway_link trunk_link primary_link"),
            rule(
                    FeatureKind.STREET,
                    "highway",
                    "residential unclassified living_street road secondary_link tertiary_link"),
            rule(FeatureKind.SERVICE_ROAD, "highway", "service pedestrian"),
            rule(FeatureKind.PATH, "highway", "track path footway cycleway bridleway"),
            rule(FeatureKind.RAILWAY, "railway", "rail narrow_gauge light_rail"),
            rule(FeatureKind.RIVER, "waterway", "river canal"),
            rule(FeatureKind.STREAM, "waterway", "stream"),
            rule(FeatureKind.WATER, "natural", "water"),
            rule(FeatureKind.WATER, "waterway", "riverbank dock"),
            rule(FeatureKind.WATER, "landuse", "reservoir basin"),
            rule(FeatureKind.PARK, "leisure", "park garden golf_course pitch common"),
            rule(FeatureKind.PARK, "landuse", "grass cemetery recreation_ground village_green allotments"),
            rule(FeatureKind.WOOD, "landuse", "forest"),
            rule(FeatureKind.WOOD, "natural", "wood"),
            rule(FeatureKind.SAND, "natural", "beach sand"),
            rule(FeatureKind.BUILT_UP, "landuse", "residential commercial retail industrial"),
            rule(FeatureKind.TOWN, "place", "city town"),
            rule(FeatureKind.VILLAGE, "place", "village"),
            rule(FeatureKind.NEIGHBOURHOOD, "place", "suburb quarter neighbourhood hamlet"));

    private FeatureTags() {}

    private static Rule rule(FeatureKind kind, String tag, String values) {
        return new Rule(tag, Set.of(values.split(" ")), kind);
    }

    static Optional<FeatureKind> kindOf(OsmElement element) {
        Set<FeatureKind.Shape> shapes = shapesOf(element);
        if (element.is("building") && !element.isNode()) {
            return Optional.of(FeatureKind.BUILDING).filter(kind -> shapes.contains(kind.shape()));
        }
        return RULES.stream()
                .filter(rule -> rule.values.contains(element.tag(rule.tag)) && shapes.contains(rule.kind.shape()))
                .map(Rule::kind)
                .findFirst()
                .filter(kind -> !isClutter(element, kind));
    }

    /** An open way may be an area that the edge of the extract has cut. */
    private static Set<FeatureKind.Shape> shapesOf(OsmElement element) {
        if (element.isNode()) {
            return Set.of(FeatureKind.Shape.POINT);
        }
        return element.points().isEmpty() || element.is("area")
                ? Set.of(FeatureKind.Shape.AREA)
                : Set.of(FeatureKind.Shape.AREA, FeatureKind.Shape.LINE);
    }

    /** Pavements, sidings, and what runs underground but for roads. */
    private static boolean isClutter(OsmElement element, FeatureKind kind) {
        return element.is("footway")
                || (kind == FeatureKind.RAILWAY && element.is("service"))
                || (element.is("tunnel") && (!kind.isRoad() || kind == FeatureKind.SERVICE_ROAD));
    }
}
