package tourlens.io.tsplib;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import tourlens.model.Position;
import tourlens.model.Surface;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;

/**
 * Where a file's nodes are and how far apart, in the order of their numbers.
 *
 * @param positions empty if the surface is {@link Surface#NONE}
 */
record Geometry(TravelMatrix weights, Surface surface, List<Position> positions) {

    /** TSPLIB rounds computed distances to integers. The custom for fleets varies, so there it is left to a setting. */
    static Geometry of(Contents contents, boolean rounded) {
        Optional<Entry> stated = contents.entry("EDGE_WEIGHT_TYPE");
        if (stated.isEmpty() && contents.weights().isEmpty()) {
            throw contents.lacking("EDGE_WEIGHT_TYPE");
        }
        WeightType type = stated.map(entry -> entry.oneOf(WeightType.values())).orElse(WeightType.EXPLICIT);
        if (type == WeightType.EXPLICIT) {
            return explicit(contents);
        }
        if (contents.weights().isPresent()) {
            throw stated.orElseThrow()
                    .place()
                    .fault(type + " computes the weights, yet the file lists them. Write EXPLICIT to use the list.");
        }
        Section table =
                contents.section("NODE_COORD_SECTION").orElseThrow(() -> contents.lacking("NODE_COORD_SECTION"));
        List<double[]> nodes = coordinates(table, type.axes());
        TravelMatrix weights = TravelMatrix.of(nodes.size(), TravelTimes.Origin.GIVEN, (from, to) -> {
            double distance = type.between(nodes.get(Math.min(from, to)), nodes.get(Math.max(from, to)));
            return rounded && type != WeightType.EXACT_2D ? Math.floor(distance + 0.5) : distance;
        });
        if (type == WeightType.GEO) {
            List<Position> places = nodes.stream().map(WeightType::onEarth).toList();
            boolean real = places.stream().allMatch(place -> Math.abs(place.x()) <= 180 && Math.abs(place.y()) <= 90);
            return new Geometry(weights, real ? Surface.EARTH : Surface.PLANE, places);
        }
        return type.axes() == 2
                ? onPlane(weights, nodes)
                : displayed(weights, contents.section("DISPLAY_DATA_SECTION"));
    }

    private static Geometry explicit(Contents contents) {
        TravelMatrix weights = contents.weights().orElseThrow(() -> contents.lacking("EDGE_WEIGHT_SECTION"));
        Optional<Section> flat = contents.section("NODE_COORD_SECTION").filter(table -> table.width() != 3);
        return displayed(weights, contents.section("DISPLAY_DATA_SECTION").or(() -> flat));
    }

    private static Geometry displayed(TravelMatrix weights, Optional<Section> display) {
        return display.map(table -> onPlane(weights, coordinates(table, 2)))
                .orElseGet(() -> new Geometry(weights, Surface.NONE, List.of()));
    }

    private static Geometry onPlane(TravelMatrix weights, List<double[]> nodes) {
        return new Geometry(
                weights,
                Surface.PLANE,
                nodes.stream().map(node -> new Position(node[0], node[1])).toList());
    }

    private static List<double[]> coordinates(Section table, int axes) {
        return IntStream.range(0, table.rows().size())
                .mapToObj(node -> table.values(node, axes))
                .toList();
    }
}
