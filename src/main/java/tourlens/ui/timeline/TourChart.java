package tourlens.ui.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import tourlens.method.Mark;
import tourlens.model.Problem;
import tourlens.model.TimeWindow;
import tourlens.model.Visit;
import tourlens.model.Zoning;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.Span;
import tourlens.ui.draw.TextStyle;
import tourlens.ui.plan.Highlight;
import tourlens.ui.plan.PlanSnapshot;
import tourlens.ui.plan.Wording;

/** One vehicle's day: bands of zones, the driving, waiting and service, and the windows. Compared tours are stacked. */
record TourChart(List<Lane> lanes, Span day, Palette palette, Highlight highlight) implements TimeChart {
    private static final double BAND = 17;
    private static final double GAP = 5;

    @Override
    public double leftGutter() {
        return 66;
    }

    @Override
    public double rightGutter() {
        return 18;
    }

    @Override
    public double height(double room) {
        return Math.max(room, lanes.size() * (2 * BAND + 2 * GAP));
    }

    @Override
    public void paint(Pen pen, TimeAxis axis, double top, double room) {
        double each = Math.floor(height(room) / lanes.size());
        for (int i = 0; i < lanes.size(); i++) {
            if (lanes.get(i).snapshot().hasPlan()) {
                paintLane(pen, axis, lanes.get(i), top + i * each + 2, top + (i + 1) * each - 2);
            }
        }
    }

    private void paintLane(Pen pen, TimeAxis axis, Lane lane, double top, double bottom) {
        PlanSnapshot snapshot = lane.snapshot();
        double y = top;
        if (snapshot.hasZones()) {
            label(pen, lane.name().isEmpty() ? "Zones" : "", y + BAND / 2);
            paintZones(pen, axis, lane, y);
            y += BAND + 3;
        }
        boolean lastRow = !snapshot.problem().hasWindows()
                && snapshot.marks(Mark.Speed.class).isEmpty()
                && snapshot.marks(Mark.ArrivalRange.class).isEmpty();
        double work = Math.rint(
                Math.max(BAND - 2, lastRow ? Math.min(56, 0.7 * (bottom - y)) : Math.min(28, (bottom - y) / 3)));
        if (lane.name().isEmpty()) {
            label(pen, "Stops", y + work / 2);
        } else {
            pen.text(
                    pen.fitted(lane.name(), TextStyle.SMALL_BOLD, leftGutter() - 12),
                    TextStyle.SMALL_BOLD,
                    lane.equals(lanes.get(0)) ? palette.ink() : palette.reference(),
                    Pen.Align.LEFT,
                    10,
                    (top + y + work) / 2);
        }
        for (Visit visit : snapshot.visits(0)) {
            lane.paintVisit(pen, axis, palette, visit, y, work);
        }
        lane.paintHighlight(pen, axis, palette, highlight, 0, y, work);
        y += work + GAP + 2;
        List<Mark.Speed> speeds = snapshot.marks(Mark.Speed.class);
        List<Visit> ranged = snapshot.visits(0).stream()
                .filter(visit -> visit.stop() != Problem.DEPOT
                        && (binds(snapshot, visit.stop())
                                || TimeWindowChart.rangeOf(snapshot, visit.stop())
                                        .isPresent()))
                .toList();
        double split = speeds.isEmpty() ? bottom : ranged.isEmpty() ? y : (y + bottom) / 2;
        if (!ranged.isEmpty() && split - y > 8) {
            label(pen, snapshot.problem().hasWindows() ? "Windows" : "Forecast", y + 6);
            paintWindows(pen, axis, snapshot, ranged, y, split);
        }
        if (!speeds.isEmpty() && bottom - split > 8) {
            label(pen, "Speed", (split + bottom) / 2);
            paintSpeeds(pen, axis, speeds, split + 2, bottom);
        }
    }

    /** A window that is open all the while the vehicle is out tells nothing. */
    private boolean binds(PlanSnapshot snapshot, int stop) {
        TimeWindow window = snapshot.problem().stop(stop).window();
        List<Visit> visits = snapshot.visits(0);
        return window.start() > visits.get(0).arrive() || window.end() < day.to();
    }

    private void label(Pen pen, String text, double y) {
        pen.text(text, TextStyle.SMALL, palette.muted(), Pen.Align.LEFT, 10, y);
    }

    private void paintZones(Pen pen, TimeAxis axis, Lane lane, double top) {
        Zoning zoning = lane.snapshot().zoning();
        List<Visit> visits = lane.snapshot().visits(0).stream()
                .filter(visit -> visit.stop() != Problem.DEPOT)
                .toList();
        int first = 0;
        for (int next = 1; next <= visits.size(); next++) {
            int zone = zoning.zoneOf(visits.get(first).stop());
            if (next == visits.size() || zoning.zoneOf(visits.get(next).stop()) != zone) {
                double left = axis.x(
                        first == 0 ? visits.get(0).arrive() : visits.get(first).depart());
                double width = axis.x(visits.get(next - 1).leave()) - left - 1;
                if (width > -1) {
                    Color colour = lane.colours().ofZone(zone);
                    pen.box(
                            palette.paper().interpolate(colour, 0.38),
                            left,
                            top,
                            Math.max(0.5, width),
                            BAND,
                            Math.min(3, width / 3));
                    String name = zoning.id(zone).name();
                    boolean roomy = axis.width() * day.length() / axis.span().length() > 70 * zoning.size();
                    Stream.of(
                                    roomy ? name : Wording.withinSuperZone(zoning.id(zone)),
                                    Wording.withinSuperZone(zoning.id(zone)))
                            .filter(text -> pen.width(text, TextStyle.TINY) < width - 2)
                            .findFirst()
                            .ifPresent(text -> pen.text(
                                    text,
                                    TextStyle.TINY,
                                    palette.ink(),
                                    Pen.Align.CENTRE,
                                    left + width / 2,
                                    top + BAND / 2));
                }
                first = next;
            }
        }
    }

    private void paintWindows(
            Pen pen, TimeAxis axis, PlanSnapshot snapshot, List<Visit> visits, double top, double bottom) {
        double row = Math.min(11, (bottom - top - 2) / visits.size());
        for (int i = 0; i < visits.size(); i++) {
            Visit visit = visits.get(i);
            boolean pointedAt = visit.stop() == highlight.hovered() || visit.stop() == highlight.selected();
            double y = top + i * row;
            double height = Math.max(1, row > 4 ? row - 2 : row);
            TimeWindowChart.paintWindow(pen, axis, palette, snapshot, visit.stop(), pointedAt, y, height);
            axis.bar(pen, palette.bad(), visit.start() - visit.late(), visit.start(), y + height / 2 - 0.75, 1.5);
            if (axis.shows(visit.start())) {
                pen.disc(
                        visit.late() > 0 ? palette.bad() : palette.ink(),
                        axis.x(visit.start()),
                        y + height / 2,
                        Math.max(1.25, Math.min(2.5, row / 2)));
            }
        }
    }

    private void paintSpeeds(Pen pen, TimeAxis axis, List<Mark.Speed> speeds, double top, double bottom) {
        double fastest = speeds.stream()
                .filter(step -> axis.x(step.until()) > axis.x(step.from()))
                .mapToDouble(Mark.Speed::speed)
                .max()
                .orElse(1);
        for (Mark.Speed step : speeds) {
            double y = bottom - (bottom - top) * step.speed() / fastest;
            axis.bar(pen, Palette.fade(palette.good(), 0.16), step.from(), step.until(), y, bottom - y);
            axis.bar(pen, palette.good(), step.from(), step.until(), y, 1.5);
        }
    }

    @Override
    public int stopAt(double time, double y, double room) {
        return lanes.get((int) Math.max(0, Math.min(lanes.size() - 1, y * lanes.size() / height(room))))
                .stopAt(0, time);
    }

    @Override
    public OptionalDouble rowOf(int stop, double room) {
        return OptionalDouble.empty();
    }

    @Override
    public List<Map.Entry<String, Color>> keys() {
        Lane lane = lanes.get(0);

        List<Map.Entry<String, Color>> keys = new ArrayList<>(List.of(
                lane.drivingKey(palette),
                Map.entry(
                        lane.snapshot().hasZones() ? "Service, coloured by zone" : "Service",
                        lane.snapshot().hasZones() ? palette.hue(0) : palette.accent())));
        keys.addAll(TimeWindowChart.keysOfRanges(lane.snapshot(), palette));
        return keys;
    }
}
