package tourlens.ui.map.layers;

import java.util.Arrays;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.paint.Color;
import tourlens.edit.EditedProblem;
import tourlens.method.LearnedAreas;
import tourlens.method.Model;
import tourlens.model.Problem;
import tourlens.model.Words;
import tourlens.model.ZoneId;
import tourlens.model.Zoning;
import tourlens.study.Recipe;
import tourlens.ui.draw.LineStyle;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.TextStyle;
import tourlens.ui.map.geometry.Point;
import tourlens.ui.map.geometry.StopPositions;
import tourlens.ui.map.geometry.Viewport;
import tourlens.ui.map.geometry.ZoneShapes;
import tourlens.ui.settings.LayerSwitch;
import tourlens.ui.tasks.BackgroundTasks;
import tourlens.ui.viewmodel.Session;

/** The areas that a model's drivers served together, and an arrow from each to the one that usually came next. */
public final class LearnedAreaLayer implements MapLayer {
    private static final ZoneId UNKNOWN = new ZoneId("unknown");
    private static final double LABELLED_LENGTH = 70;

    private final Problem problem;
    private final List<ZoneShapes.Shape> shapes;
    private final List<LearnedAreas.Direction> directions;

    private LearnedAreaLayer(Problem problem, LearnedAreas learned) {
        this.problem = problem;
        directions = learned.directions();
        ZoneId[] zones = new ZoneId[problem.size() - 1];
        Arrays.fill(zones, UNKNOWN);
        for (int area = 0; area < learned.areas().size(); area++) {
            ZoneId name = new ZoneId("area " + area);
            learned.areas().get(area).forEach(stop -> zones[stop - 1] = name);
        }
        Zoning zoning = Zoning.ofDropOffs(List.of(zones));
        ZoneShapes outlines = new ZoneShapes(new StopPositions(problem), zoning);
        shapes = learned.areas().stream()
                .map(area -> outlines.ofZone(zoning.zoneOf(area.get(0))))
                .toList();
    }

    /** Made again, off the UI thread, whenever the model or the stops change. */
    public static ObservableValue<MapLayer> following(Session session) {
        ObjectProperty<MapLayer> layer = new SimpleObjectProperty<>(MapLayer.NONE);
        BackgroundTasks.Slot slot = session.tasks().slot();
        ObservableValue<Model> model = session.solver().recipe().map(Recipe::model);
        ObservableValue<Problem> problem = session.solver().edited().map(EditedProblem::problem);
        Runnable renew = () -> {
            slot.cancel();
            layer.set(MapLayer.NONE);
            Problem shown = problem.getValue();
            if (model.getValue() instanceof LearnedAreas.Source source && shown != null) {
                slot.runQuietly(task -> of(shown, source.areasOf(shown)), layer::set);
            }
        };
        model.subscribe((before, now) -> renew.run());
        problem.subscribe(now -> renew.run());
        return layer;
    }

    private static MapLayer of(Problem problem, LearnedAreas learned) {
        return learned.areas().isEmpty() ? MapLayer.NONE : new LearnedAreaLayer(problem, learned);
    }

    /** The counts of days on a layer's arrows, which go above the routes. */
    public static MapLayer labelsOf(MapLayer layer) {
        return layer instanceof LearnedAreaLayer areas ? areas::paintLabels : MapLayer.NONE;
    }

    /** Whether the picture has learned areas, for the legend. */
    static boolean isIn(DrawingContext context) {
        return context.scene().layersAt(MapLayer.Level.UNDER_ROUTES).stream()
                .anyMatch(layer -> layer instanceof LearnedAreaLayer areas && areas.isShown(context));
    }

    /** Grey in a fleet, where every hue is some vehicle's. */
    static Color colour(DrawingContext context, double opacity) {
        Palette palette = context.palette();
        return Palette.fade(context.snapshot().isFleet() ? palette.muted() : palette.waiting(), opacity);
    }

    /** It gives way to the zones that a method made up, which would lie on top of it. */
    private boolean isShown(DrawingContext context) {
        return context.content().shows(LayerSwitch.LEARNED_AREAS)
                && context.geometry().positions().covers(problem)
                && (problem.hasZones() || !context.snapshot().hasZones());
    }

    @Override
    public void paint(DrawingContext context) {
        if (!isShown(context)) {
            return;
        }
        Palette palette = context.palette();
        for (ZoneShapes.Shape shape : shapes) {
            List<List<Point>> rings = shape.rings().stream()
                    .map(ring -> ring.stream().map(context.view()::toScreen).toList())
                    .toList();
            context.pen()
                    .area(
                            colour(context, 0.13),
                            rings.stream().map(Viewport::flat).toList());
            rings.forEach(ring -> context.line(LineStyle.solid(colour(context, 0.75), 1.25), ring));
        }
        for (LearnedAreas.Direction direction : directions) {
            Point from = centre(context, direction.from());
            Point to = centre(context, direction.to());
            context.line(
                    LineStyle.solid(colour(context, 0.6), 6.0 * direction.agreeing() / direction.days()),
                    List.of(from.towards(to, 0.08), from.towards(to, 0.92)));
            context.arrow(palette.legible(colour(context, 1)), List.of(from.towards(to, 0.25), to), 8);
        }
    }

    private void paintLabels(DrawingContext context) {
        Palette palette = context.palette();
        for (LearnedAreas.Direction direction : isShown(context) ? directions : List.<LearnedAreas.Direction>of()) {
            Point from = centre(context, direction.from());
            Point to = centre(context, direction.to());
            if (from.distanceTo(to) > LABELLED_LENGTH) {
                context.tag(
                        direction.agreeing() + " of " + Words.count(direction.days(), "day"),
                        TextStyle.TINY,
                        palette.legible(colour(context, 1)),
                        Palette.fade(palette.paper(), 0.9),
                        from.towards(to, 0.4),
                        20);
            }
        }
    }

    private Point centre(DrawingContext context, int area) {
        return context.view().toScreen(shapes.get(area).centre());
    }
}
