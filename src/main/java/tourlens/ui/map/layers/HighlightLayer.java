package tourlens.ui.map.layers;

import javafx.scene.paint.Color;
import tourlens.ui.draw.LineStyle;
import tourlens.ui.draw.Palette;
import tourlens.ui.map.geometry.Point;
import tourlens.ui.plan.Highlight;
import tourlens.ui.settings.LayerSwitch;

/** Rings around the hovered and the selected stop, and the leg to the selected one. */
public final class HighlightLayer {
    private static final double RADIUS = 12;

    private HighlightLayer() {}

    public static void paint(DrawingContext context) {
        Highlight highlight = context.content().highlight();
        Color accent = context.palette().accent();
        context.snapshot()
                .visitTo(highlight.selected())
                .filter(visit -> context.content().shows(LayerSwitch.TOUR))
                .ifPresent(visit -> context.line(
                        LineStyle.solid(Palette.fade(accent, 0.3), 8),
                        context.leg(context.snapshot().vehicleOf(visit.stop()), visit)));
        ring(context, highlight.selected(), LineStyle.solid(accent, 2.5));
        ring(context, highlight.hovered(), LineStyle.solid(accent, 1.5));
    }

    private static void ring(DrawingContext context, int stop, LineStyle style) {
        if (stop >= 0 && stop < context.snapshot().problem().size()) {
            Point at = context.stop(stop);
            context.pen()
                    .ring(style, at.x(), at.y(), context.snapshot().problem().isDepot(stop) ? RADIUS + 3 : RADIUS);
        }
    }
}
