package tourlens.ui.map.layers;

import java.util.Map;
import javafx.scene.paint.Color;
import tourlens.model.Problem;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.Raster;
import tourlens.ui.draw.Span;
import tourlens.ui.map.base.Tile;
import tourlens.ui.map.geometry.Point;
import tourlens.ui.map.geometry.Viewport;
import tourlens.ui.settings.LayerSwitch;

/** What lies beneath everything: tiles, the streets of an extract, or else a grid. */
public final class BaseLayer {

    private BaseLayer() {}

    public static void paint(DrawingContext context) {
        Map<Tile, Raster> tiles = context.scene().tiles();
        Viewport view = context.view();
        context.fill(context.palette().land());
        paintTiles(context.pen(), view, tiles);
        if (tiles.isEmpty() && context.content().shows(LayerSwitch.BASE_MAP)) {
            if (context.geometry().streets().isEmpty()) {
                paintGrid(context);
            } else {
                context.scene().streets().paint(context);
            }
        }
    }

    public static void paintTiles(Pen pen, Viewport view, Map<Tile, Raster> tiles) {
        tiles.forEach((tile, raster) -> {
            // Whole pixels, or hairlines show between the tiles.
            Point first = view.toScreen(tile.corner(0));
            Point last = view.toScreen(tile.corner(1));
            double left = Math.rint(first.x());
            double top = Math.rint(first.y());
            pen.image(raster, left, top, Math.rint(last.x()) - left, Math.rint(last.y()) - top);
        });
    }

    /** With nothing else beneath the stops, a faint grid lets the eye follow panning and zooming. */
    private static void paintGrid(DrawingContext context) {
        Viewport view = context.view();
        Color colour = context.palette().land().interpolate(context.palette().rule(), 0.38);
        double side = Span.roundUp(48 / view.scale()) * view.scale();
        Point origin = view.toScreen(context.geometry().positions().of(Problem.DEPOT));
        double first = -view.margin();
        for (double x = first + (origin.x() - first) % side; x < view.width() + view.margin(); x += side) {
            context.pen().box(colour, Math.rint(x), first, 1, view.height() + 2 * view.margin(), 0);
        }
        for (double y = first + (origin.y() - first) % side; y < view.height() + view.margin(); y += side) {
            context.pen().box(colour, first, Math.rint(y), view.width() + 2 * view.margin(), 1, 0);
        }
    }
}
