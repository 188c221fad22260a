package tourlens.io.basemap;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import tourlens.model.Position;

/**
 * One thing on the base map.
 *
 * @param name may be empty
 * @param parts a line, a point, or an area's rings, where a ring inside another is a hole
 */
public record MapFeature(FeatureKind kind, String name, List<List<Position>> parts) {

    Envelope bounds() {
        Envelope box = new Envelope();
        parts.forEach(part -> part.forEach(point -> box.expandToInclude(point.x(), point.y())));
        return box;
    }
}
