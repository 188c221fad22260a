package tourlens.streets.map;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;
import tourlens.model.Position;

/** Between lists of positions and the lines of JTS. */
final class Lines {
    static final GeometryFactory SHAPES = new GeometryFactory();

    private Lines() {}

    static LineString toGeometry(List<Position> line) {
        return SHAPES.createLineString(
                line.stream().map(point -> new Coordinate(point.x(), point.y())).toArray(Coordinate[]::new));
    }

    static List<Position> fromGeometry(Geometry line) {
        return Arrays.stream(line.getCoordinates())
                .map(point -> new Position(point.x, point.y))
                .toList();
    }

    /** Joins lines that meet end to end. Each result runs the way that most of its parts do. */
    static List<List<Position>> merged(List<List<Position>> lines) {
        LineMerger merger = new LineMerger();
        lines.forEach(line -> merger.add(toGeometry(line)));
        Collection<?> merged = merger.getMergedLineStrings();
        return merged.stream().map(line -> fromGeometry((Geometry) line)).toList();
    }
}
