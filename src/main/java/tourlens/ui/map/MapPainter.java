package tourlens.ui.map;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tourlens.ui.draw.ImagePen;
import tourlens.ui.draw.Painter;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.Raster;
import tourlens.ui.map.base.Tile;
import tourlens.ui.map.geometry.Point;
import tourlens.ui.map.geometry.Viewport;
import tourlens.ui.map.layers.BaseLayer;
import tourlens.ui.map.layers.DepotLayer;
import tourlens.ui.map.layers.DrawingContext;
import tourlens.ui.map.layers.HighlightLayer;
import tourlens.ui.map.layers.MapContent;
import tourlens.ui.map.layers.MapGeometry;
import tourlens.ui.map.layers.MapLayer;
import tourlens.ui.map.layers.MapScene;
import tourlens.ui.map.layers.Margins;
import tourlens.ui.map.layers.RouteLayer;
import tourlens.ui.map.layers.StopLayer;
import tourlens.ui.map.layers.TrackLayer;
import tourlens.ui.map.layers.VehicleLabels;
import tourlens.ui.map.layers.ZoneLayer;
import tourlens.ui.settings.LayerSwitch;

/**
 * Paints the map in three passes: base, plan and overlay. The window keeps each on a canvas of its own; the exports and
 * {@code render} paint one over the other.
 */
public final class MapPainter {

    private MapPainter() {}

    /**
     * Makes painters for snapshots of one problem, fitted to its stops and with no tiles. It works out zone shapes and
     * street geometry as it goes, so use it off the UI thread.
     */
    public static Function<MapContent, Painter> offline() {
        return painters(scenes(
                null,
                (geometry, size) -> Viewport.fitting(geometry.usualView(), size.x(), size.y()),
                view -> Map.of(),
                Map.of()));
    }

    static Function<MapContent, Painter> painters(BiFunction<MapContent, Point, MapScene> scenes) {
        return content -> (pen, width, height) -> {
            MapScene scene = scenes.apply(content, new Point(width, height));
            paintBase(pen, scene);
            paintPlan(pen, scene);
            paintOverlay(pen, scene);
        };
    }

    /** Makes painters that differ only in one layer on top. What lies beneath it is drawn once. */
    static Function<MapLayer, Painter> animated(MapScene scene) {
        Viewport view = scene.view();
        Raster beneath = new Raster(ImagePen.picture(
                (pen, width, height) -> {
                    paintBase(pen, scene);
                    paintPlan(pen, scene);
                },
                view.width(),
                view.height(),
                1));
        return layer -> (pen, width, height) -> {
            pen.image(beneath, 0, 0, view.width(), view.height());
            DrawingContext context = DrawingContext.of(pen, scene);
            layer.paint(context);
            new Margins(context).paint();
        };
    }

    /** Makes the scene of a content at a size. */
    static BiFunction<MapContent, Point, MapScene> scenes(
            @Nullable MapGeometry known,
            BiFunction<MapGeometry, Point, Viewport> camera,
            Function<Viewport, Map<Tile, Raster>> tiles,
            Map<MapLayer.Level, List<MapLayer>> layers) {
        AtomicReference<@Nullable MapGeometry> last = new AtomicReference<>(known);
        return (content, size) -> {
            MapGeometry geometry = MapGeometry.of(content.snapshots(), last.get());
            last.set(geometry);
            Viewport view = camera.apply(geometry, size);
            return new MapScene(
                    view,
                    geometry,
                    content,
                    tiles.apply(view),
                    context -> geometry.streets().paint(context.pen(), view, content.palette()),
                    layers);
        };
    }

    /** All that {@link #paintBase} depends on. */
    static List<Object> baseInputs(MapScene scene) {
        MapContent content = scene.content();
        return List.of(
                scene.view(),
                scene.geometry(),
                scene.tiles(),
                scene.streets(),
                scene.layersAt(MapLayer.Level.BASE),
                content.palette(),
                content.hiddenLayers(),
                scene.hasZoneShapes(),
                content.snapshot().isFleet());
    }

    static void paintBase(Pen pen, MapScene scene) {
        DrawingContext context = DrawingContext.of(pen, scene);
        BaseLayer.paint(context);
        paintAdded(context, MapLayer.Level.BASE);
        if (scene.hasZoneShapes()) {
            ZoneLayer.paintAreas(
                    context,
                    scene.showsStreets()
                            || scene.layersAt(MapLayer.Level.BASE).stream()
                                    .anyMatch(layer -> !layer.equals(MapLayer.NONE)));
        }
    }

    /** All that {@link #paintPlan} depends on. */
    static List<Object> planInputs(MapScene scene) {
        MapContent content = scene.content();
        return List.of(
                scene.view(),
                scene.geometry(),
                scene.geometry().roads().size(),
                scene.showsStreets(),
                scene.layersAt(MapLayer.Level.UNDER_ROUTES),
                scene.layersAt(MapLayer.Level.OVER_STOPS),
                content.snapshot(),
                content.title(),
                content.reference(),
                content.palette(),
                content.hiddenLayers(),
                content.highlight().hidden(),
                RouteLayer.growth(content));
    }

    /** Returns where each zone's name stands, which is where the zone can be picked up. */
    static Map<Integer, Point> paintPlan(Pen pen, MapScene scene) {
        DrawingContext context = DrawingContext.of(pen, scene);
        MapContent content = scene.content();
        boolean zoned = scene.hasZoneShapes();
        new Margins(context).keepLabelsOff();
        if (zoned) {
            ZoneLayer.paintMarked(context);
        }
        if (zoned && content.shows(LayerSwitch.TRANSITIONS)) {
            ZoneLayer.paintFlows(context);
        }
        paintAdded(context, MapLayer.Level.UNDER_ROUTES);
        TrackLayer.paint(context);
        if (content.shows(LayerSwitch.TOUR)) {
            RouteLayer routes = new RouteLayer(context);
            routes.paintTours();
            if (zoned) {
                ZoneLayer.paintOrder(context);
                routes.paintZoneChanges();
            }
            routes.paintChanges();
        }
        DepotLayer.keepLabelsOff(context);
        if (content.shows(LayerSwitch.STOPS)) {
            StopLayer stops = new StopLayer(context);
            stops.paintDropOffs();
            stops.paintMarks();
            stops.paintCounts();
        }
        if (zoned && content.shows(LayerSwitch.TOUR)) {
            ZoneLayer.paintRanks(context);
        }
        DepotLayer.paint(context);
        if (content.snapshot().isFleet() && content.shows(LayerSwitch.TOUR)) {
            VehicleLabels.paint(context);
        }
        Map<Integer, Point> names =
                zoned && content.shows(LayerSwitch.ZONE_NAMES) ? ZoneLayer.paintNames(context) : Map.of();
        paintAdded(context, MapLayer.Level.OVER_STOPS);
        return names;
    }

    static void paintOverlay(Pen pen, MapScene scene) {
        DrawingContext context = DrawingContext.of(pen, scene);
        HighlightLayer.paint(context);
        paintAdded(context, MapLayer.Level.OVERLAY);
        new Margins(context).paint();
    }

    private static void paintAdded(DrawingContext context, MapLayer.Level level) {
        context.scene().layersAt(level).forEach(layer -> layer.paint(context));
    }
}
