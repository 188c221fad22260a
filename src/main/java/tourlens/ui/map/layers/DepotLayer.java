package tourlens.ui.map.layers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tourlens.model.Problem;
import tourlens.model.Surface;
import tourlens.ui.draw.Icons;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.TextStyle;
import tourlens.ui.map.geometry.Point;
import tourlens.ui.map.geometry.StopPositions;
import tourlens.ui.plan.Wording;

/** The depots. A single one that lies beyond the edge is shown there, by a marker that points to it. */
public final class DepotLayer {

    private DepotLayer() {}

    private static IntStream depots(DrawingContext context) {
        return Arrays.stream(context.geometry().positions().depots());
    }

    public static void keepLabelsOff(DrawingContext context) {
        depots(context).forEach(depot -> context.occupied().occupy(context.marker(depot), 22, 22));
    }

    public static void paint(DrawingContext context) {
        depots(context).forEach(depot -> paint(context, depot));
    }

    /** Without their names. */
    public static void paintSymbols(DrawingContext context) {
        depots(context)
                .mapToObj(context::marker)
                .forEach(at -> Icons.depot(context.pen(), context.palette(), at.x(), at.y(), 19));
    }

    private static void paint(DrawingContext context, int depot) {
        Palette palette = context.palette();
        Problem problem = context.snapshot().problem();
        StopPositions positions = context.geometry().positions();
        Point place = context.stop(depot);
        Point at = context.marker(depot);
        boolean several = positions.depots().length > 1;
        String name = several
                ? context.pen().fitted(Wording.stop(problem, depot), TextStyle.SMALL_BOLD, 130)
                : Wording.depot(problem);
        if (!at.equals(place)) {
            Point tip = at.towards(place, 16 / at.distanceTo(place));
            double across = (tip.x() - at.x()) / 2;
            double down = (tip.y() - at.y()) / 2;
            context.pen().area(palette.ink(), List.of(new double[] {
                tip.x() + across / 4, tip.y() + down / 4, at.x() - down, at.y() + across, at.x() + down, at.y() - across
            }));
            context.occupied().occupy(tip, 8, 8);
            name += problem.surface() == Surface.NONE
                    ? ""
                    : " "
                            + positions.lengthText(
                                    positions.lengthBetween(context.view().centre(), positions.of(depot)));
        }
        Icons.depot(context.pen(), palette, at.x(), at.y(), 19);
        if (several || !at.equals(place) || !context.snapshot().isFleet()) {
            context.tag(name, TextStyle.SMALL_BOLD, palette.ink(), Palette.fade(palette.paper(), 0.88), at, 72);
        }
    }
}
