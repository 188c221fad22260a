package tourlens.ui.map;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import tourlens.model.Problem;
import tourlens.ui.draw.Painter;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.Raster;
import tourlens.ui.draw.Span;
import tourlens.ui.map.base.Tile;
import tourlens.ui.map.geometry.Point;
import tourlens.ui.map.geometry.Viewport;
import tourlens.ui.map.layers.CollisionIndex;
import tourlens.ui.map.layers.DrawingContext;
import tourlens.ui.map.layers.MapContent;
import tourlens.ui.map.layers.MapGeometry;
import tourlens.ui.map.layers.Margins;
import tourlens.ui.map.layers.RouteLayer;
import tourlens.ui.map.layers.StopLayer;
import tourlens.ui.map.layers.ZoneLayer;
import tourlens.ui.plan.PlanColours;
import tourlens.ui.settings.LayerSwitch;

/** Paints the map, layer upon layer. The window, the exports and {@code render} all draw through it. */
public final class MapPainter {

    private MapPainter() {}

    /**
     * Makes painters for snapshots of one problem, fitted to its stops and with no tiles. It works out zone shapes and
     * street geometry as it goes, so use it off the UI thread.
     */
    public static Function<MapContent, Painter> offline(@Nullable Path streets) {
        return painters(
                streets,
                null,
                (geometry, size) -> Viewport.fitting(geometry.positions().usualView(), size.x(), size.y()),
                view -> Map.of());
    }

    static Function<MapContent, Painter> painters(
            @Nullable Path streets,
            @Nullable MapGeometry known,
            BiFunction<MapGeometry, Point, Viewport> camera,
            Function<Viewport, Map<Tile, Raster>> tiles) {
        AtomicReference<@Nullable MapGeometry> last = new AtomicReference<>(known);
        return content -> (pen, width, height) -> {
            MapGeometry geometry = MapGeometry.of(content.snapshots(), streets, last.get());
            last.set(geometry);
            Viewport view = camera.apply(geometry, new Point(width, height));
            paint(pen, view, geometry, content, tiles.apply(view));
        };
    }

    /** Returns where each zone's name stands, which is where the zone can be picked up. */
    static Map<Integer, Point> paint(
            Pen pen, Viewport view, MapGeometry geometry, MapContent content, Map<Tile, Raster> tiles) {
        DrawingContext context = new DrawingContext(
                pen,
                view,
                geometry,
                content,
                new PlanColours(content.snapshot(), content.palette()),
                new CollisionIndex(view),
                new CollisionIndex(view));
        paintBase(context, tiles);
        Margins margins = new Margins(context, !tiles.isEmpty());
        // A method's own zones are left out for the moment that their shapes take to arrive.
        boolean zoned = geometry.covers(content.snapshot());
        if (zoned) {
            ZoneLayer.paintAreas(
                    context, !tiles.isEmpty() || !geometry.streets().isEmpty());
        }
        if (zoned && content.shows(LayerSwitch.TRANSITIONS)) {
            ZoneLayer.paintFlows(context);
        }
        if (content.shows(LayerSwitch.TOUR)) {
            RouteLayer routes = new RouteLayer(context);
            routes.paintTours();
            if (zoned) {
                ZoneLayer.paintOrder(context);
                routes.paintZoneChanges();
            }
            routes.paintChanges();
        }
        StopLayer stops = new StopLayer(context);
        context.occupied().occupy(context.depotMarker(), 20, 20);
        if (content.shows(LayerSwitch.STOPS)) {
            stops.paintDropOffs();
            stops.paintMarks();
            stops.paintCounts();
        }
        if (zoned && content.shows(LayerSwitch.TOUR)) {
            ZoneLayer.paintRanks(context);
        }
        margins.paint();
        stops.paintDepot();
        return zoned && content.shows(LayerSwitch.ZONE_NAMES) ? ZoneLayer.paintNames(context) : Map.of();
    }

    private static void paintBase(DrawingContext context, Map<Tile, Raster> tiles) {
        Viewport view = context.view();
        context.pen().box(context.palette().land(), 0, 0, view.width(), view.height(), 0);
        tiles.forEach((tile, raster) -> {
            // Whole pixels, or hairlines show between the tiles.
            Point first = view.toScreen(tile.corner(0));
            Point last = view.toScreen(tile.corner(1));
            double left = Math.rint(first.x());
            double top = Math.rint(first.y());
            context.pen().image(raster, left, top, Math.rint(last.x()) - left, Math.rint(last.y()) - top);
        });
        if (tiles.isEmpty() && context.content().shows(LayerSwitch.BASE_MAP)) {
            if (context.geometry().streets().isEmpty()) {
                paintGrid(context);
            } else {
                context.geometry().streets().paint(context.pen(), view, context.palette());
            }
        }
    }

    /** With nothing else beneath the stops, a faint grid lets the eye follow panning and zooming. */
    private static void paintGrid(DrawingContext context) {
        Viewport view = context.view();
        Color colour = context.palette().land().interpolate(context.palette().rule(), 0.38);
        double side = Span.roundUp(48 / view.scale()) * view.scale();
        Point origin = view.toScreen(context.geometry().positions().of(Problem.DEPOT));
        for (double x = origin.x() % side; x < view.width(); x += side) {
            context.pen().box(colour, Math.rint(x), 0, 1, view.height(), 0);
        }
        for (double y = origin.y() % side; y < view.height(); y += side) {
            context.pen().box(colour, 0, Math.rint(y), view.width(), 1, 0);
        }
    }
}
