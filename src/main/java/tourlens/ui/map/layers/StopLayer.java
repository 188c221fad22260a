package tourlens.ui.map.layers;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import javafx.scene.paint.Color;
import tourlens.method.Mark;
import tourlens.ui.draw.LineStyle;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.Span;
import tourlens.ui.draw.Symbol;
import tourlens.ui.draw.TextStyle;
import tourlens.ui.map.geometry.Point;
import tourlens.ui.map.geometry.Viewport;
import tourlens.ui.plan.PlanColours;
import tourlens.ui.plan.PlanSnapshot;
import tourlens.ui.plan.Wording;
import tourlens.ui.settings.LayerSwitch;

/** The drop-offs with their numbers and marks. */
public final class StopLayer {
    private static final double NUMBERED_RADIUS = 8.5;
    // With this much room between neighbours, every stop is numbered; with less, only milestones.
    private static final double ROOMY = 21;
    // A symbol with a number in it is larger than a disc.
    private static final double ROOMY_IN_A_FLEET = 30;
    private static final int MOST_NAMED = 4;
    private static final int MOST_FLAGS = 15;

    private final DrawingContext context;
    private final Pen pen;
    private final PlanSnapshot snapshot;
    private final Palette palette;
    private final List<Integer> visible;
    private final Set<Integer> numbered = new HashSet<>();
    private final double radius;
    private final long onScreen;

    public StopLayer(DrawingContext context) {
        this.context = context;
        this.pen = context.pen();
        this.snapshot = context.snapshot();
        this.palette = context.palette();
        this.visible = snapshot.problem()
                .customers()
                .filter(stop -> context.view().shows(context.stop(stop), 12)
                        && !context.content().highlight().hides(snapshot.vehicleOf(stop)))
                .boxed()
                .toList();
        // Not those in the margin, so that discs and numbers stay as they are when a pan begins.
        Viewport screen = context.view().withMargin(0);
        this.onScreen = visible.stream()
                .filter(stop -> screen.shows(context.stop(stop), 12))
                .count();
        this.radius = Math.max(
                onScreen > 600 ? (snapshot.isFleet() ? 2.4 : 1.75) : snapshot.isFleet() ? 3.5 : 2.75,
                Math.min(4.25, context.spacing() / 4));
    }

    public void paintDropOffs() {
        boolean background = !snapshot.hasPlan() && !snapshot.zoneOrder().isEmpty();
        for (int stop : visible) {
            Point at = context.stop(stop);
            Color colour = context.colours().ofStop(stop);
            if (background) {
                pen.disc(Palette.fade(colour, 0.6), at.x(), at.y(), 0.7 * radius);
            } else if (snapshot.hasPlan() && snapshot.vehicleOf(stop) < 0) {
                pen.disc(colour, at.x(), at.y(), radius);
                pen.disc(palette.paper(), at.x(), at.y(), radius - 1.25);
            } else {
                Symbol symbol = snapshot.isFleet() ? Symbol.of(snapshot.vehicleOf(stop)) : Symbol.CIRCLE;
                if (radius > 2.5) {
                    symbol.paint(pen, palette.paper(), at.x(), at.y(), radius + 1);
                }
                symbol.paint(pen, colour, at.x(), at.y(), radius);
            }
        }
        if (context.content().shows(LayerSwitch.NUMBERS)) {
            paintNumbers();
        }
        if (!background) {
            visible.forEach(stop -> context.occupied().occupy(context.stop(stop), radius, radius));
        }
    }

    private void paintNumbers() {
        boolean roomy = context.spacing() >= (snapshot.isFleet() ? ROOMY_IN_A_FLEET : ROOMY);
        if (!roomy && snapshot.isFleet()) {
            return;
        }
        int every = (int) Span.roundUp(Math.max(5, onScreen / 20.0));
        long last = snapshot.plan().stops().count();
        IntPredicate milestone = number -> number == 1 || number == last || number % every == 0;
        List<Integer> wanted = visible.stream()
                .filter(stop -> snapshot.numberOf(stop) > 0 && (roomy || milestone.test(snapshot.numberOf(stop))))
                .sorted(Comparator.comparing((Integer stop) -> !milestone.test(snapshot.numberOf(stop)))
                        .thenComparing(snapshot::numberOf))
                .toList();
        for (int stop : wanted) {
            String number = snapshot.labelOf(stop);
            double width = Math.max(2 * NUMBERED_RADIUS, pen.width(number, TextStyle.TINY) + 6);
            Point at = context.stop(stop);
            if (context.occupied().tryOccupy(at, width - 3, 2 * NUMBERED_RADIUS - 3)) {
                Color fill = context.colours().ofStop(stop);
                if (snapshot.isFleet() && number.length() <= 2) {
                    Symbol.of(snapshot.vehicleOf(stop)).paintForNumber(pen, palette, fill, at.x(), at.y());
                } else {
                    paintPill(palette.paper(), at, width + 2, NUMBERED_RADIUS + 1);
                    paintPill(fill, at, width, NUMBERED_RADIUS);
                }
                pen.text(number, TextStyle.TINY, PlanColours.textOn(fill), Pen.Align.CENTRE, at.x(), at.y());
                numbered.add(stop);
            }
        }
    }

    private void paintPill(Color fill, Point at, double width, double radius) {
        pen.box(fill, at.x() - width / 2, at.y() - radius, width, 2 * radius, radius);
    }

    /** A count on each spot that several stops share. */
    public void paintCounts() {
        Set<Point> counted = new HashSet<>();
        for (int stop : snapshot.hasPlan() || snapshot.zoneOrder().isEmpty() ? visible : List.<Integer>of()) {
            int stopsAtSamePlace = context.geometry().positions().stopsAtSamePlace(stop);
            if (stopsAtSamePlace > 1 && counted.add(context.stop(stop))) {
                context.tag(
                        "×" + stopsAtSamePlace,
                        TextStyle.TINY,
                        palette.paper(),
                        palette.muted(),
                        context.stop(stop),
                        18);
            }
        }
    }

    public void paintMarks() {
        for (int stop : visible) {
            if (snapshot.visitTo(stop).filter(visit -> visit.late() > 0).isPresent()
                    || (snapshot.isFinished()
                            && snapshot.vehicleOf(stop) < 0
                            && !snapshot.problem().stop(stop).rules().isOptional())) {
                circle(stop, LineStyle.solid(palette.bad(), 2), 2.5);
            }
        }
        boolean flagged = flagsUnplaced(snapshot);
        for (Mark.OnStop mark : snapshot.marks(Mark.OnStop.class)) {
            Point at = context.stop(mark.stop());
            switch (mark.role()) {
                case FOCUS -> {
                    circle(mark.stop(), LineStyle.solid(Palette.fade(palette.good(), 0.25), 9), 6);
                    circle(mark.stop(), LineStyle.solid(palette.good(), 2.25), 3);
                }
                case ENTRY, EXIT -> {
                    circle(mark.stop(), LineStyle.solid(palette.ink(), 1.75), 2.5);
                    context.tag(
                            mark.role() == Mark.Role.ENTRY ? "in" : "out",
                            TextStyle.TINY,
                            palette.paper(),
                            palette.ink(),
                            at,
                            24);
                }
                case UNPLACED -> {
                    if (flagged) {
                        paintUnplaced(pen, palette, at);
                    }
                }
                case LATE -> circle(mark.stop(), LineStyle.solid(palette.bad(), 2.5), 3);
            }
        }
        paintNames();
    }

    /** The step's sentence speaks of its stops by name, which their discs do not show. */
    private void paintNames() {
        List<Integer> spokenOf = snapshot.marks(Mark.OnStop.class).stream()
                .filter(mark -> mark.role() == Mark.Role.FOCUS || mark.role() == Mark.Role.UNPLACED)
                .map(Mark.OnStop::stop)
                .filter(visible::contains)
                .distinct()
                .toList();
        for (int stop : spokenOf.size() <= MOST_NAMED ? spokenOf : List.<Integer>of()) {
            context.occupied().occupy(context.stop(stop), 2 * NUMBERED_RADIUS, 2 * NUMBERED_RADIUS);
            String name = pen.fitted(Wording.stop(snapshot.problem(), stop), TextStyle.SMALL_BOLD, 130);
            context.tag(
                    name,
                    TextStyle.SMALL_BOLD,
                    palette.ink(),
                    Palette.fade(palette.paper(), 0.88),
                    context.stop(stop),
                    48);
        }
    }

    /** Around a stop that has changed vehicle. */
    public static void paintHalo(Pen pen, Color colour, Point at, double radius) {
        pen.disc(Palette.fade(colour, 0.22), at.x(), at.y(), radius);
        pen.ring(LineStyle.solid(colour, 1.25), at.x(), at.y(), radius);
    }

    /** Many flags would hide the plan. Those stops are still hollow. */
    static boolean flagsUnplaced(PlanSnapshot snapshot) {
        long unplaced = snapshot.marks(Mark.OnStop.class).stream()
                .filter(mark -> mark.role() == Mark.Role.UNPLACED)
                .count();
        return unplaced > 0 && unplaced <= MOST_FLAGS;
    }

    public static void paintUnplaced(Pen pen, Palette palette, Point at) {
        pen.disc(palette.paper(), at.x(), at.y(), 8.5);
        pen.disc(palette.bad(), at.x(), at.y(), 7);
        pen.text("!", TextStyle.SMALL_BOLD, palette.paper(), Pen.Align.CENTRE, at.x(), at.y());
    }

    private void circle(int stop, LineStyle style, double gap) {
        Point at = context.stop(stop);
        double inner = snapshot.problem().isDepot(stop) ? 10 : numbered.contains(stop) ? NUMBERED_RADIUS : radius;
        pen.ring(style, at.x(), at.y(), inner + gap);
        context.occupied().occupy(at, 2 * (inner + 2), 2 * (inner + 2));
    }
}
