package tourlens.ui.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.paint.Color;
import tourlens.method.Mark;
import tourlens.model.Problem;
import tourlens.model.Visit;
import tourlens.ui.draw.Ink;
import tourlens.ui.draw.Palette;
import tourlens.ui.state.Frame;

/** The tour with its direction, a rival over it, and the arcs that a step adds and removes. */
final class TourLayer {

    private record Arc(int from, int to) {}

    private final Sheet sheet;
    private final Frame frame;
    private final Palette palette;
    private final double width;

    TourLayer(Sheet sheet) {
        this.sheet = sheet;
        this.frame = sheet.frame();
        this.palette = sheet.palette();
        this.width = sheet.spacing() < 8 && frame.problem().size() > 400 ? 1 : 1.75;
    }

    void paintTours() {
        Optional<Set<Arc>> rival = sheet.content().rival().map(tour -> arcsOf(tour.frame()));
        rival.ifPresent(this::paintRival);
        Set<Arc> growing = frame.marks(Mark.Arc.class).stream()
                .filter(arc -> arc.change() == Mark.Change.ADDED)
                .map(arc -> new Arc(arc.from(), arc.to()))
                .collect(Collectors.toSet());
        List<Integer> inHand = frame.marks(Mark.OnRoute.class).stream()
                .map(Mark.OnRoute::route)
                .toList();
        for (int vehicle = 0; vehicle < frame.plan().routes().size(); vehicle++) {
            for (Visit visit : sheet.content().emphasis().hides(vehicle) ? List.<Visit>of() : frame.visits(vehicle)) {
                Arc arc = new Arc(visit.from(), visit.stop());
                if (rival.isPresent() && sharedWith(rival.get(), arc)) {
                    paint(arc, Ink.solid(palette.faint(), width), 3.2);
                } else if (!growing.contains(arc)) {
                    double weight = inHand.contains(vehicle)
                            ? 2.2
                            : rival.isPresent()
                                    ? 1.15
                                    : frame.problem().travel().variesWithTime() ? 1.7 : 1;
                    double strength = inHand.isEmpty() || inHand.contains(vehicle) ? 1 : 0.4;
                    paint(
                            arc,
                            Ink.solid(Palette.fade(colourOf(vehicle, visit), strength), width * weight),
                            2.8 + weight);
                }
            }
        }
    }

    private Color colourOf(int vehicle, Visit visit) {
        if (frame.isFleet()) {
            return palette.hue(vehicle);
        }
        return frame.problem().travel().variesWithTime()
                        && sheet.content().rival().isEmpty()
                ? sheet.colours().ofDelay(visit.stop())
                : palette.ink();
    }

    private void paintRival(Set<Arc> rival) {
        Set<Arc> own = arcsOf(frame);
        for (Arc arc : rival) {
            if (!sharedWith(own, arc)) {
                paint(arc, Ink.dashed(palette.rival(), width * 1.15), 3.8);
            }
        }
    }

    /** An arc driven the other way round lies on the same line, so it counts as shared; direction is a figure of its own. */
    private static boolean sharedWith(Set<Arc> arcs, Arc arc) {
        return arcs.contains(arc) || arcs.contains(new Arc(arc.to(), arc.from()));
    }

    private static Set<Arc> arcsOf(Frame frame) {
        return frame.schedule()
                .visits()
                .map(visit -> new Arc(visit.from(), visit.stop()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private void paint(Arc arc, Ink ink, double arrowSize) {
        // The long drives from and to the depot would otherwise outweigh the deliveries.
        boolean stem = (arc.from() == Problem.DEPOT || arc.to() == Problem.DEPOT)
                && (frame.isFleet() || !sheet.view().shows(sheet.stop(Problem.DEPOT), 0));
        Ink shown = stem ? new Ink(Palette.fade(ink.colour(), 0.45), 0.7 * ink.width(), ink.dash()) : ink;
        List<Point> drive = sheet.drive(arc.from(), arc.to());
        sheet.track(shown, drive);
        sheet.arrow(shown.colour(), drive, arrowSize);
    }

    void paintZoneChanges() {
        frame.marks(Mark.ZoneArc.class).stream()
                .sorted(Comparator.comparing(Mark.ZoneArc::change).reversed())
                .forEach(arc -> paintChange(arc.change(), List.of(sheet.zone(arc.from()), sheet.zone(arc.to()))));
    }

    /** Added arcs come last, so that they lie on top. */
    void paintChanges() {
        frame.marks(Mark.Arc.class).stream()
                .sorted(Comparator.comparing(Mark.Arc::change).reversed())
                .forEach(arc -> paintChange(arc.change(), sheet.drive(arc.from(), arc.to())));
        frame.visitTo(sheet.content().emphasis().selected())
                .ifPresent(visit -> sheet.line(
                        Ink.solid(Palette.fade(palette.accent(), 0.35), 8), sheet.drive(visit.from(), visit.stop())));
    }

    static Ink inkOf(Mark.Change change, Palette palette) {
        return switch (change) {
            case ADDED -> Ink.solid(palette.good(), 3.5);
            case REMOVED -> Ink.dashed(palette.bad(), 2.25);
            case CONSIDERED -> Ink.dashed(palette.muted(), 1.25);
        };
    }

    private void paintChange(Mark.Change change, List<Point> line) {
        Ink ink = inkOf(change, palette);
        if (change != Mark.Change.ADDED) {
            sheet.line(ink, line);
            return;
        }
        // It reaches its end halfway through the step, and then rests there to be read.
        List<Point> grown = start(line, Math.min(1, 0.15 + 2 * sheet.content().stepShare()));
        sheet.line(Ink.solid(palette.paper(), ink.width() + 2.5), grown);
        sheet.track(ink, grown);
        sheet.arrow(ink.colour(), grown, 6.5);
    }

    private static List<Point> start(List<Point> line, double share) {
        double reach = share * (line.size() - 1);
        int whole = Math.min((int) reach, line.size() - 2);
        List<Point> start = new ArrayList<>(line.subList(0, whole + 1));
        start.add(line.get(whole).towards(line.get(whole + 1), reach - whole));
        return start;
    }
}
