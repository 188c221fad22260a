package tourlens.ui.fleet;

import java.util.List;
import javafx.scene.paint.Color;
import tourlens.model.Visit;
import tourlens.ui.draw.Icons;
import tourlens.ui.draw.LineStyle;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.Symbol;
import tourlens.ui.draw.TextStyle;
import tourlens.ui.map.geometry.Point;
import tourlens.ui.map.layers.DrawingContext;
import tourlens.ui.map.layers.MapLayer;
import tourlens.ui.plan.PlanColours;
import tourlens.ui.plan.PlanSnapshot;

/** Pales the map, and draws one vehicle's route over it. */
record VehicleEmphasis(int vehicle) implements MapLayer {
    private static final double LEAST_SPACING_FOR_NUMBERS = 10;

    @Override
    public void paint(DrawingContext context) {
        PlanSnapshot snapshot = context.snapshot();
        if (snapshot.plan().route(vehicle).size() == 0) {
            return;
        }
        Color hue = context.palette().hue(vehicle);
        context.fill(Palette.fade(context.palette().land(), 0.62));
        for (Visit visit : snapshot.visits(vehicle)) {
            List<Point> leg = context.leg(vehicle, visit);
            context.line(LineStyle.solid(hue, 3), leg);
            context.arrow(hue, leg, 5);
        }
        for (Visit visit : snapshot.trip(vehicle).visits()) {
            paintStop(context, visit.from());
        }
        paintStop(
                context,
                snapshot.trip(vehicle)
                        .visits()
                        .get(snapshot.plan().route(vehicle).size())
                        .stop());
    }

    private void paintStop(DrawingContext context, int stop) {
        Point at = context.marker(stop);
        String label = context.snapshot().labelOf(stop);
        if (context.snapshot().problem().isDepot(stop)) {
            Icons.depot(context.pen(), context.palette(), at.x(), at.y(), 19);
        } else if (label.length() <= 2 && context.spacing() >= LEAST_SPACING_FOR_NUMBERS) {
            Color hue = context.palette().hue(vehicle);
            Symbol.of(vehicle).paintForNumber(context.pen(), context.palette(), hue, at.x(), at.y());
            context.pen().text(label, TextStyle.TINY, PlanColours.textOn(hue), Pen.Align.CENTRE, at.x(), at.y());
        } else {
            Symbol.of(vehicle).paint(context.pen(), context.palette().paper(), at.x(), at.y(), 6);
            Symbol.of(vehicle).paint(context.pen(), context.palette().hue(vehicle), at.x(), at.y(), 4.75);
        }
    }
}
