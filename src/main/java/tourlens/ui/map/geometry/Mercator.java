package tourlens.ui.map.geometry;

import org.jxmapviewer.OSMTileFactoryInfo;
import org.jxmapviewer.viewer.GeoPosition;
import org.jxmapviewer.viewer.TileFactoryInfo;
import org.jxmapviewer.viewer.util.GeoUtil;
import tourlens.model.Position;

/** The projection that tiles and overlays share. Its unit is one pixel of the most detailed tiles. */
public final class Mercator {
    public static final int TILE_PIXELS = 256;
    public static final int DEEPEST_ZOOM = 19;

    private static final TileFactoryInfo GRID = new OSMTileFactoryInfo();
    // JXMapViewer counts zoom levels from the most detailed one.
    private static final int MOST_DETAILED = 0;
    private static final double EDGE_LATITUDE = 85;

    private Mercator() {}

    public static Point project(Position place) {
        double latitude = Math.max(-EDGE_LATITUDE, Math.min(EDGE_LATITUDE, place.y()));
        java.awt.geom.Point2D pixel = GeoUtil.getBitmapCoordinate(latitude, place.x(), MOST_DETAILED, GRID);
        return new Point(pixel.getX(), pixel.getY());
    }

    /** On the same side of the antimeridian as another place, even if that is beyond the edge of the world's map. */
    public static Point projectNear(Position place, Position other) {
        double turns = Math.rint((other.x() - place.x()) / 360);
        return project(new Position(place.x() + 360 * turns, place.y()));
    }

    public static Position unproject(Point point) {
        GeoPosition place =
                GeoUtil.getPosition(new java.awt.geom.Point2D.Double(point.x(), point.y()), MOST_DETAILED, GRID);
        return Position.ofLatLng(place.getLatitude(), place.getLongitude());
    }
}
