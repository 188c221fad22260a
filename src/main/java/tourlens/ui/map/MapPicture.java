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
import tourlens.ui.state.Colouring;
import tourlens.ui.state.Layer;

/** Paints the map, layer upon layer. The window, the exports and {@code render} all draw through it. */
public final class MapPicture {

    private MapPicture() {}

    /**
     * Makes painters for frames of one route, fitted to its stops and with no tiles. It works out zone shapes and
     * street geometry as it goes, so use it off the UI thread.
     */
    public static Function<MapContent, Painter> offline(@Nullable Path streets) {
        return painters(
                streets,
                null,
                (geography, size) -> Viewport.fitting(geography.atlas().usualView(), size.x(), size.y()),
                view -> Map.of());
    }

    static Function<MapContent, Painter> painters(
            @Nullable Path streets,
            @Nullable Geography known,
            BiFunction<Geography, Point, Viewport> camera,
            Function<Viewport, Map<Tile, Raster>> tiles) {
        AtomicReference<@Nullable Geography> last = new AtomicReference<>(known);
        return content -> (pen, width, height) -> {
            Geography geography = Geography.of(content.frames(), streets, last.get());
            last.set(geography);
            Viewport view = camera.apply(geography, new Point(width, height));
            paint(pen, view, geography, content, tiles.apply(view));
        };
    }

    /** Returns where each zone's name stands, which is where the zone can be picked up. */
    static Map<Integer, Point> paint(
            Pen pen, Viewport view, Geography geography, MapContent content, Map<Tile, Raster> tiles) {
        Sheet sheet = new Sheet(
                pen,
                view,
                geography,
                content,
                new Colouring(content.frame(), content.palette()),
                new Claims(view),
                new Claims(view));
        paintBase(sheet, tiles);
        Margins margins = new Margins(sheet, !tiles.isEmpty());
        // A method's own zones are left out for the moment that their shapes take to arrive.
        boolean zoned = geography.covers(content.frame());
        if (zoned) {
            ZoneLayer.paintGround(
                    sheet, !tiles.isEmpty() || !geography.streets().isEmpty());
        }
        if (zoned && content.shows(Layer.TRANSITIONS)) {
            ZoneLayer.paintFlows(sheet);
        }
        if (content.shows(Layer.TOUR)) {
            TourLayer tours = new TourLayer(sheet);
            tours.paintTours();
            if (zoned) {
                ZoneLayer.paintOrder(sheet);
                tours.paintZoneChanges();
            }
            tours.paintChanges();
        }
        StopLayer stops = new StopLayer(sheet);
        sheet.claims().claim(sheet.depotMarker(), 20, 20);
        if (content.shows(Layer.STOPS)) {
            stops.paintDropOffs();
            stops.paintMarks();
            stops.paintCounts();
        }
        if (zoned && content.shows(Layer.TOUR)) {
            ZoneLayer.paintRanks(sheet);
        }
        margins.paint();
        stops.paintDepot();
        return zoned && content.shows(Layer.ZONE_NAMES) ? ZoneLayer.paintNames(sheet) : Map.of();
    }

    private static void paintBase(Sheet sheet, Map<Tile, Raster> tiles) {
        Viewport view = sheet.view();
        sheet.pen().box(sheet.palette().land(), 0, 0, view.width(), view.height(), 0);
        tiles.forEach((tile, raster) -> {
            // Whole pixels, or hairlines show between the tiles.
            Point first = view.toScreen(tile.corner(0));
            Point last = view.toScreen(tile.corner(1));
            double left = Math.rint(first.x());
            double top = Math.rint(first.y());
            sheet.pen().image(raster, left, top, Math.rint(last.x()) - left, Math.rint(last.y()) - top);
        });
        if (tiles.isEmpty() && sheet.content().shows(Layer.BASE_MAP)) {
            if (sheet.geography().streets().isEmpty()) {
                paintGrid(sheet);
            } else {
                sheet.geography().streets().paint(sheet.pen(), view, sheet.palette());
            }
        }
    }

    /** With nothing else beneath the stops, a faint grid lets the eye follow panning and zooming. */
    private static void paintGrid(Sheet sheet) {
        Viewport view = sheet.view();
        Color colour = sheet.palette().land().interpolate(sheet.palette().rule(), 0.38);
        double side = Span.roundUp(48 / view.scale()) * view.scale();
        Point origin = view.toScreen(sheet.geography().atlas().of(Problem.DEPOT));
        for (double x = origin.x() % side; x < view.width(); x += side) {
            sheet.pen().box(colour, Math.rint(x), 0, 1, view.height(), 0);
        }
        for (double y = origin.y() % side; y < view.height(); y += side) {
            sheet.pen().box(colour, 0, Math.rint(y), view.width(), 1, 0);
        }
    }
}
