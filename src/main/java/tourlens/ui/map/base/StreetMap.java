package tourlens.ui.map.base;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import tourlens.model.Position;
import tourlens.model.Progress;
import tourlens.streets.StreetNetwork;
import tourlens.ui.draw.LineStyle;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.map.geometry.Mercator;
import tourlens.ui.map.geometry.Point;
import tourlens.ui.map.geometry.StopPositions;
import tourlens.ui.map.geometry.Viewport;

/** The streets of the user's extract around a route, as a base map that needs no server. */
public final class StreetMap {
    public static final StreetMap NONE = new StreetMap(List.of());

    private static final double[] WIDTHS = {4.2, 3.4, 2.6, 1.7};
    // The least scale at which streets of each rank can be told apart.
    private static final double[] LEAST_SCALES = {0, 0.001, 0.004, 0.012};

    private record Way(int rank, List<Point> line) {}

    private final STRtree ways = new STRtree();

    private StreetMap(List<StreetNetwork.Street> streets) {
        for (StreetNetwork.Street street : streets) {
            List<Point> line = street.line().stream().map(Mercator::project).toList();
            Envelope box = new Envelope();
            line.forEach(point -> box.expandToInclude(point.x(), point.y()));
            ways.insert(box, new Way(street.rank(), line));
        }
        ways.build();
    }

    public static StreetMap around(StopPositions positions, @Nullable Path extract) {
        if (extract == null || !positions.onEarth()) {
            return NONE;
        }
        Envelope box = positions.everything();
        box.expandBy(1.5 * box.maxExtent());
        Position southWest = Mercator.unproject(new Point(box.getMinX(), box.getMaxY()));
        Position northEast = Mercator.unproject(new Point(box.getMaxX(), box.getMinY()));
        return new StreetMap(StreetNetwork.open(extract, Progress.IGNORED).streets(southWest, northEast));
    }

    public boolean isEmpty() {
        return ways.isEmpty();
    }

    public void paint(Pen pen, Viewport view, Palette palette) {

        List<Way> shown = new ArrayList<>();
        ways.query(view.bounds(), way -> shown.add((Way) way));
        shown.removeIf(way -> view.scale() < LEAST_SCALES[way.rank()]);
        shown.sort(Comparator.comparing(Way::rank).reversed());
        double boldness = Math.max(0.55, Math.min(2.5, 3.2 * Math.sqrt(view.scale())));
        for (Way way : shown) {
            Color colour = palette.land().interpolate(palette.faint(), way.rank() < 2 ? 0.75 : 0.48);
            pen.line(LineStyle.solid(colour, boldness * WIDTHS[way.rank()]), view.toScreen(way.line()));
        }
    }
}
