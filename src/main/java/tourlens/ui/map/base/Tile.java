package tourlens.ui.map.base;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import tourlens.ui.map.geometry.Mercator;
import tourlens.ui.map.geometry.Point;
import tourlens.ui.map.geometry.Viewport;

/** One square of the base map, numbered as tile servers do. */
public record Tile(int zoom, int column, int row) {

    /** The tiles that cover a view, the middle ones first. */
    public static List<Tile> covering(Viewport view) {
        long level = Math.round(Mercator.DEEPEST_ZOOM + Math.log(view.scale()) / Math.log(2));
        int zoom = (int) Math.max(0, Math.min(Mercator.DEEPEST_ZOOM, level));
        double side = side(zoom);
        Envelope bounds = view.bounds();
        // A route may cross the antimeridian, so the map goes on for a quarter of the world on each side.
        int beyond = (1 << zoom) / 4;
        List<Tile> tiles = new ArrayList<>();
        for (int row = (int) Math.max(0, bounds.getMinY() / side);
                row <= Math.min((1 << zoom) - 1, bounds.getMaxY() / side);
                row++) {
            for (int column = (int) Math.max(-beyond, Math.floor(bounds.getMinX() / side));
                    column <= Math.min((1 << zoom) - 1 + beyond, bounds.getMaxX() / side);
                    column++) {
                tiles.add(new Tile(zoom, column, row));
            }
        }
        tiles.sort(Comparator.comparingDouble(tile -> tile.corner(0.5).distanceTo(view.centre())));
        return tiles;
    }

    private static double side(int zoom) {
        return Math.scalb((double) Mercator.TILE_PIXELS, Mercator.DEEPEST_ZOOM - zoom);
    }

    /** A point along its diagonal: the top left at 0, the bottom right at 1. */
    public Point corner(double share) {
        return new Point((column + share) * side(zoom), (row + share) * side(zoom));
    }

    /** Its column as a server numbers it, for a tile beyond the antimeridian too. */
    public int serverColumn() {
        return Math.floorMod(column, 1 << zoom);
    }

    public Tile parent() {
        return new Tile(zoom - 1, Math.floorDiv(column, 2), row / 2);
    }
}
