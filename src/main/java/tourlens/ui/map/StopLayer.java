package tourlens.ui.map;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import tourlens.method.Mark;
import tourlens.model.Problem;
import tourlens.model.Surface;
import tourlens.ui.draw.Ink;
import tourlens.ui.draw.Lettering;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.Span;
import tourlens.ui.state.Colouring;
import tourlens.ui.state.Frame;
import tourlens.ui.state.Layer;
import tourlens.ui.state.Wording;

/** The drop-offs with their numbers and marks, and the depot. */
final class StopLayer {
    private static final double NUMBERED_RADIUS = 8.5;
    // With this much room between neighbours, every stop is numbered; with less, only milestones.
    private static final double ROOMY = 21;
    private static final int MOST_NAMED = 4;

    private final Sheet sheet;
    private final Pen pen;
    private final Frame frame;
    private final Palette palette;
    private final List<Integer> visible;
    private final Set<Integer> numbered = new HashSet<>();
    private final double radius;

    StopLayer(Sheet sheet) {
        this.sheet = sheet;
        this.pen = sheet.pen();
        this.frame = sheet.frame();
        this.palette = sheet.palette();
        this.visible = IntStream.range(1, frame.problem().size())
                .filter(stop -> sheet.view().shows(sheet.stop(stop), 12)
                        && !sheet.content().emphasis().hides(frame.vehicleOf(stop)))
                .boxed()
                .toList();
        this.radius = Math.max(visible.size() > 600 ? 1.75 : 2.75, Math.min(4.25, sheet.spacing() / 4));
    }

    void paintDropOffs() {
        boolean background = !frame.hasPlan() && !frame.zoneOrder().isEmpty();
        for (int stop : visible) {
            Point at = sheet.stop(stop);
            Color colour = sheet.colours().ofStop(stop);
            if (background) {
                pen.disc(Palette.fade(colour, 0.6), at.x(), at.y(), 0.7 * radius);
            } else if (frame.hasPlan() && frame.vehicleOf(stop) < 0) {
                pen.disc(colour, at.x(), at.y(), radius);
                pen.disc(palette.paper(), at.x(), at.y(), radius - 1.25);
            } else {
                if (radius > 2) {
                    pen.disc(palette.paper(), at.x(), at.y(), radius + 1);
                }
                pen.disc(colour, at.x(), at.y(), radius);
            }
        }
        if (sheet.content().shows(Layer.NUMBERS)) {
            paintNumbers();
        }
        if (!background) {
            visible.forEach(stop -> sheet.claims().claim(sheet.stop(stop), radius, radius));
        }
    }

    private void paintNumbers() {
        boolean roomy = sheet.spacing() >= ROOMY;
        if (!roomy && frame.isFleet()) {
            return;
        }
        int every = (int) Span.roundUp(Math.max(5, visible.size() / 20.0));
        long last = frame.plan().stops().count();
        IntPredicate milestone = number -> number == 1 || number == last || number % every == 0;
        List<Integer> wanted = visible.stream()
                .filter(stop -> frame.numberOf(stop) > 0 && (roomy || milestone.test(frame.numberOf(stop))))
                .sorted(Comparator.comparing((Integer stop) -> !milestone.test(frame.numberOf(stop)))
                        .thenComparing(frame::numberOf))
                .toList();
        for (int stop : wanted) {
            String number = frame.labelOf(stop);
            double width = Math.max(2 * NUMBERED_RADIUS, pen.width(number, Lettering.TINY) + 6);
            Point at = sheet.stop(stop);
            if (sheet.claims().tryClaim(at, width - 3, 2 * NUMBERED_RADIUS - 3)) {
                Color fill = sheet.colours().ofStop(stop);
                pen.box(
                        palette.paper(),
                        at.x() - width / 2 - 1,
                        at.y() - NUMBERED_RADIUS - 1,
                        width + 2,
                        2 * NUMBERED_RADIUS + 2,
                        NUMBERED_RADIUS + 1);
                pen.box(
                        fill,
                        at.x() - width / 2,
                        at.y() - NUMBERED_RADIUS,
                        width,
                        2 * NUMBERED_RADIUS,
                        NUMBERED_RADIUS);
                pen.text(number, Lettering.TINY, Colouring.textOn(fill), Pen.Align.CENTRE, at.x(), at.y());
                numbered.add(stop);
            }
        }
    }

    /** A count on each spot that several stops share. */
    void paintCounts() {
        Set<Point> counted = new HashSet<>();
        for (int stop : frame.hasPlan() || frame.zoneOrder().isEmpty() ? visible : List.<Integer>of()) {
            int twins = sheet.geography().atlas().twins(stop);
            if (twins > 1 && counted.add(sheet.stop(stop))) {
                sheet.tag("×" + twins, Lettering.TINY, palette.paper(), palette.muted(), sheet.stop(stop), 18);
            }
        }
    }

    void paintMarks() {
        for (int stop : visible) {
            if (frame.visitTo(stop).filter(visit -> visit.late() > 0).isPresent()
                    || (frame.isFinished() && frame.vehicleOf(stop) < 0)) {
                circle(stop, Ink.solid(palette.bad(), 2), 2.5);
            }
        }
        for (Mark.OnStop mark : frame.marks(Mark.OnStop.class)) {
            Point at = sheet.stop(mark.stop());
            switch (mark.role()) {
                case FOCUS -> {
                    circle(mark.stop(), Ink.solid(Palette.fade(palette.good(), 0.25), 9), 6);
                    circle(mark.stop(), Ink.solid(palette.good(), 2.25), 3);
                }
                case ENTRY, EXIT -> {
                    circle(mark.stop(), Ink.solid(palette.ink(), 1.75), 2.5);
                    sheet.tag(
                            mark.role() == Mark.Role.ENTRY ? "in" : "out",
                            Lettering.TINY,
                            palette.paper(),
                            palette.ink(),
                            at,
                            24);
                }
                case UNPLACED -> paintUnplaced(pen, palette, at);
                case LATE -> circle(mark.stop(), Ink.solid(palette.bad(), 2.5), 3);
            }
        }
        paintNames();
        circleIfAny(sheet.content().emphasis().selected(), Ink.solid(palette.accent(), 2.5));
        circleIfAny(sheet.content().emphasis().hovered(), Ink.solid(palette.accent(), 1.5));
    }

    /** The step's sentence speaks of its stops by name, which their discs do not show. */
    private void paintNames() {
        List<Integer> spokenOf = frame.marks(Mark.OnStop.class).stream()
                .filter(mark -> mark.role() == Mark.Role.FOCUS || mark.role() == Mark.Role.UNPLACED)
                .map(Mark.OnStop::stop)
                .filter(visible::contains)
                .distinct()
                .toList();
        for (int stop : spokenOf.size() <= MOST_NAMED ? spokenOf : List.<Integer>of()) {
            sheet.claims().claim(sheet.stop(stop), 2 * NUMBERED_RADIUS, 2 * NUMBERED_RADIUS);
            String name = pen.fitted(Wording.stop(frame.problem(), stop), Lettering.SMALL_BOLD, 130);
            sheet.tag(
                    name,
                    Lettering.SMALL_BOLD,
                    palette.ink(),
                    Palette.fade(palette.paper(), 0.88),
                    sheet.stop(stop),
                    48);
        }
    }

    static void paintUnplaced(Pen pen, Palette palette, Point at) {
        pen.disc(palette.paper(), at.x(), at.y(), 8.5);
        pen.disc(palette.bad(), at.x(), at.y(), 7);
        pen.text("!", Lettering.SMALL_BOLD, palette.paper(), Pen.Align.CENTRE, at.x(), at.y());
    }

    private void circleIfAny(int stop, Ink ink) {
        if (stop >= 0 && stop < frame.problem().size()) {
            circle(stop, ink, 4.5);
        }
    }

    private void circle(int stop, Ink ink, double gap) {
        Point at = sheet.stop(stop);
        double inner = stop == Problem.DEPOT ? 10 : numbered.contains(stop) ? NUMBERED_RADIUS : radius;
        pen.ring(ink, at.x(), at.y(), inner + gap);
        sheet.claims().claim(at, 2 * (inner + 2), 2 * (inner + 2));
    }

    void paintDepot() {
        Point depot = sheet.stop(Problem.DEPOT);
        Point at = sheet.depotMarker();
        double x = at.x();
        double y = at.y();
        String name = Wording.depot(frame.problem());
        if (!at.equals(depot)) {
            Point tip = at.towards(depot, 16 / at.distanceTo(depot));
            double across = (tip.x() - x) / 2;
            double down = (tip.y() - y) / 2;
            pen.area(palette.ink(), List.of(new double[] {
                tip.x() + across / 4, tip.y() + down / 4, x - down, y + across, x + down, y - across
            }));
            sheet.claims().claim(tip, 8, 8);
            Atlas atlas = sheet.geography().atlas();
            name += frame.problem().surface() == Surface.NONE
                    ? ""
                    : " " + atlas.lengthText(atlas.lengthBetween(sheet.view().centre(), atlas.of(Problem.DEPOT)));
        }
        pen.box(palette.paper(), x - 11, y - 11, 22, 22, 7);
        pen.box(palette.ink(), x - 9.5, y - 9.5, 19, 19, 5.5);
        pen.area(palette.paper(), List.of(new double[] {
            x, y - 5.5, x + 5.5, y - 1, x + 5.5, y + 5, x + 2, y + 5, x + 2, y + 0.5, x - 2, y + 0.5, x - 2, y + 5,
            x - 5.5, y + 5, x - 5.5, y - 1
        }));
        sheet.claims().claim(at, 20, 20);
        if (!frame.isFleet()) {
            sheet.tag(name, Lettering.SMALL_BOLD, palette.ink(), Palette.fade(palette.paper(), 0.88), at, 72);
        }
    }
}
