package tourlens.ui.map.layers;

import java.util.List;
import tourlens.model.Problem;
import tourlens.model.Surface;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.TextStyle;
import tourlens.ui.map.geometry.Point;
import tourlens.ui.map.geometry.StopPositions;
import tourlens.ui.plan.PlanSnapshot;
import tourlens.ui.plan.Wording;

/** The depot at its place, or as a marker on the edge that points to it. */
public final class DepotLayer {

    private DepotLayer() {}

    public static void keepLabelsOff(DrawingContext context) {
        context.occupied().occupy(context.depotMarker(), 20, 20);
    }

    public static void paint(DrawingContext context) {
        Pen pen = context.pen();
        Palette palette = context.palette();
        PlanSnapshot snapshot = context.snapshot();
        Point depot = context.stop(Problem.DEPOT);
        Point at = context.depotMarker();
        double x = at.x();
        double y = at.y();
        String name = Wording.depot(snapshot.problem());
        if (!at.equals(depot)) {
            Point tip = at.towards(depot, 16 / at.distanceTo(depot));
            double across = (tip.x() - x) / 2;
            double down = (tip.y() - y) / 2;
            pen.area(palette.ink(), List.of(new double[] {
                tip.x() + across / 4, tip.y() + down / 4, x - down, y + across, x + down, y - across
            }));
            context.occupied().occupy(tip, 8, 8);
            StopPositions positions = context.geometry().positions();
            name += snapshot.problem().surface() == Surface.NONE
                    ? ""
                    : " "
                            + positions.lengthText(
                                    positions.lengthBetween(context.view().centre(), positions.of(Problem.DEPOT)));
        }
        pen.box(palette.paper(), x - 11, y - 11, 22, 22, 7);
        pen.box(palette.ink(), x - 9.5, y - 9.5, 19, 19, 5.5);
        pen.area(palette.paper(), List.of(new double[] {
            x, y - 5.5, x + 5.5, y - 1, x + 5.5, y + 5, x + 2, y + 5, x + 2, y + 0.5, x - 2, y + 0.5, x - 2, y + 5,
            x - 5.5, y + 5, x - 5.5, y - 1
        }));
        context.occupied().occupy(at, 20, 20);
        if (!snapshot.isFleet()) {
            context.tag(name, TextStyle.SMALL_BOLD, palette.ink(), Palette.fade(palette.paper(), 0.88), at, 72);
        }
    }
}
