package tourlens.streets.map;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import tourlens.io.basemap.FeatureKind;
import tourlens.io.basemap.MapFeature;
import tourlens.model.Position;
import tourlens.streets.osm.OsmElement;

/** Turns an extract's elements into the features of the base map. */
final class FeatureCollector {
    /** An area that the edge of the extract has cut is closed, unless the gap is more than this share of its outline. */
    private static final double WIDEST_GAP = 0.4;

    private record Line(FeatureKind kind, String name) {}

    private final boolean withBuildings;
    private final List<MapFeature> features = new ArrayList<>();
    private final Map<Line, List<List<Position>>> namedLines = new LinkedHashMap<>();
    private final List<List<Position>> coastline = new ArrayList<>();
    private final Envelope roads = new Envelope();

    FeatureCollector(boolean withBuildings) {
        this.withBuildings = withBuildings;
    }

    void take(OsmElement element) {
        if (element.tag("natural").equals("coastline") && element.points().size() > 1) {
            coastline.add(element.points());
        }
        FeatureTags.kindOf(element)
                .filter(kind -> withBuildings || kind != FeatureKind.BUILDING)
                .ifPresent(kind -> take(element, kind, kind == FeatureKind.BUILDING ? "" : element.tag("name")));
    }

    private void take(OsmElement element, FeatureKind kind, String name) {
        if (kind.isRoad()) {
            element.points().forEach(point -> roads.expandToInclude(point.x(), point.y()));
        }
        if (kind.shape() == FeatureKind.Shape.LINE && !name.isEmpty()) {
            namedLines
                    .computeIfAbsent(new Line(kind, name), any -> new ArrayList<>())
                    .add(element.points());
            return;
        }
        List<List<Position>> parts =
                kind.shape() == FeatureKind.Shape.AREA ? ringsOf(element) : List.of(element.points());
        if (!parts.isEmpty()) {
            features.add(new MapFeature(kind, name, parts));
        }
    }

    /** The outer rings first; none if no outer ring can be closed. */
    private static List<List<Position>> ringsOf(OsmElement area) {
        if (!area.points().isEmpty()) {
            return closed(area.points()).stream().toList();
        }
        List<List<Position>> outer = memberRings(area, false);
        return outer.isEmpty()
                ? outer
                : Stream.concat(outer.stream(), memberRings(area, true).stream())
                        .toList();
    }

    private static List<List<Position>> memberRings(OsmElement area, boolean inner) {
        return Lines.merged(area.members().stream()
                        .filter(member -> member.role().equals("inner") == inner
                                && !member.points().isEmpty())
                        .map(OsmElement.Member::points)
                        .toList())
                .stream()
                .flatMap(line -> closed(line).stream())
                .toList();
    }

    private static Optional<List<Position>> closed(List<Position> line) {
        double gap = line.get(0).distanceTo(line.get(line.size() - 1));
        if (gap == 0) {
            return Optional.of(line);
        }
        return gap > WIDEST_GAP * Lines.toGeometry(line).getLength()
                ? Optional.empty()
                : Optional.of(
                        Stream.concat(line.stream(), Stream.of(line.get(0))).toList());
    }

    /** A street's ways are joined, so that its name finds a stretch that is long enough. */
    List<MapFeature> finish() {
        namedLines.forEach((line, ways) -> Lines.merged(ways)
                .forEach(merged -> features.add(new MapFeature(line.kind, line.name, List.of(merged)))));
        Sea.beside(coastline, roads).forEach(rings -> features.add(new MapFeature(FeatureKind.WATER, "", rings)));
        return features;
    }
}
