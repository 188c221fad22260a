package tourlens.ui.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import tourlens.model.Trip;
import tourlens.ui.draw.Painter;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.Plot;
import tourlens.ui.draw.Span;
import tourlens.ui.draw.TextStyle;
import tourlens.ui.plan.Highlight;
import tourlens.ui.plan.PlanColours;
import tourlens.ui.plan.PlanSnapshot;
import tourlens.ui.viewmodel.ComparisonViewModel;

/** A chart between its clock axis and its legend. The window and the exports both draw through it. */
public final class TimelinePainter implements Painter {
    static final double LEGEND = 18;

    private final TimeChart chart;
    private final PlanSnapshot snapshot;
    private final Palette palette;
    private final Span extent;
    private final boolean preview;

    /** Until a step has placed any stop, the timeline previews the outcome, paled. */
    TimelinePainter(
            PlanSnapshot step,
            PlanSnapshot outcome,
            Optional<ComparisonViewModel.NamedPlan> reference,
            boolean byStop,
            Palette palette,
            Highlight highlight) {
        this.preview = !byStop && !step.hasPlan() && outcome.hasPlan();
        this.snapshot = preview ? outcome : step;
        this.palette = palette;
        Optional<PlanSnapshot> ghost = reference
                .filter(ComparisonViewModel.NamedPlan::isFleetGhost)
                .map(ComparisonViewModel.NamedPlan::snapshot);
        Optional<ComparisonViewModel.NamedPlan> beside = reference.filter(tour -> ghost.isEmpty());
        List<Lane> lanes = new ArrayList<>(
                List.of(new Lane(beside.isPresent() ? "Current" : "", snapshot, new PlanColours(snapshot, palette))));
        beside.ifPresent(
                tour -> lanes.add(new Lane(tour.name(), tour.snapshot(), new PlanColours(tour.snapshot(), palette))));
        extent = Span.of(Stream.concat(
                        Stream.concat(Stream.of(outcome), ghost.stream()),
                        lanes.stream().map(Lane::snapshot))
                .flatMapToDouble(shown -> DoubleStream.concat(ends(shown), DrivenChart.ends(shown.problem()))));
        if (byStop) {
            chart = new TimeWindowChart(snapshot, palette, highlight);
        } else {
            TimeChart planned = lanes.stream().anyMatch(lane -> lane.snapshot().isFleet())
                    ? new FleetChart(lanes, ghost, palette, highlight)
                    : new TourChart(lanes, extent, palette, highlight);
            chart = DrivenChart.over(planned, lanes.get(0), palette, highlight);
        }
    }

    public static TimelinePainter of(
            PlanSnapshot step,
            PlanSnapshot outcome,
            Optional<ComparisonViewModel.NamedPlan> reference,
            Palette palette,
            Highlight highlight) {
        return new TimelinePainter(step, outcome, reference, false, palette, highlight);
    }

    /** A shift counts if the day fills most of it. */
    private static DoubleStream ends(PlanSnapshot snapshot) {
        List<Trip> trips = snapshot.usedVehicles().mapToObj(snapshot::trip).toList();
        if (!snapshot.problem().listsVehicles()) {
            return DoubleStream.concat(
                    DoubleStream.of(snapshot.problem().departure()),
                    trips.stream().mapToDouble(Trip::end));
        }
        Span worked = Span.of(trips.stream().flatMapToDouble(trip -> DoubleStream.of(trip.departure(), trip.end())));
        return trips.stream()
                .flatMapToDouble(trip -> DoubleStream.of(
                        trip.departure(),
                        trip.end(),
                        trip.vehicle().shift().start(),
                        trip.vehicle().shift().end()))
                .filter(time -> time >= worked.at(-0.3) && time <= worked.at(1.3));
    }

    /** The chart without the row of a recorded track. */
    TimeChart plannedChart() {
        return chart instanceof DrivenChart driven ? driven.planned() : chart;
    }

    /** How far the {@link #plannedChart} lies below the top of the chart. */
    double plannedTop() {
        return chart instanceof DrivenChart ? DrivenChart.HEIGHT : 0;
    }

    TimeChart chart() {
        return chart;
    }

    PlanSnapshot snapshot() {
        return snapshot;
    }

    /** From the departure until the last return. */
    Span extent() {
        return extent;
    }

    static double room(double height) {
        return Math.max(1, height - TimeAxis.HEIGHT - LEGEND);
    }

    /** The height at which nothing needs scrolling. */
    public double naturalHeight() {
        return TimeAxis.HEIGHT
                + LEGEND
                + Math.max(
                        110,
                        chart.height(
                                chart instanceof TourChart day
                                        ? 20 + 90 * day.lanes().size()
                                        : 220));
    }

    TimeAxis axis(Span span, double width) {
        return new TimeAxis(
                span,
                snapshot.clock(),
                chart.leftGutter(),
                Math.max(1, width - chart.leftGutter() - chart.rightGutter()));
    }

    @Override
    public void paint(Pen pen, double width, double height) {
        paint(pen, extent, 0, width, height);
    }

    void paint(Pen pen, Span span, double scrolled, double width, double height) {
        pen.box(palette.paper(), 0, 0, width, height, 0);
        if (!snapshot.hasPlan() && !(chart instanceof TimeWindowChart)) {
            Plot.paintHint(pen, palette, "The timeline fills as stops are placed.", width, height);
            return;
        }
        TimeAxis axis = axis(span, width);
        axis.paint(pen, palette, height - LEGEND);
        pen.within(
                0,
                TimeAxis.HEIGHT,
                width,
                room(height),
                (inner, across, room) -> chart.paint(inner, axis, -scrolled, room));
        if (preview) {
            pen.box(Palette.fade(palette.paper(), 0.68), 0, TimeAxis.HEIGHT, width, room(height), 0);
            pen.text(
                    "The finished tour; no stop is placed yet at this step",
                    TextStyle.SMALL,
                    palette.muted(),
                    Pen.Align.LEFT,
                    axis.left(),
                    height - LEGEND / 2);
        } else {
            paintLegend(pen, axis.left(), height - LEGEND / 2);
        }
        pen.text(
                snapshot.clock().zone(),
                TextStyle.SMALL_BOLD,
                palette.muted(),
                Pen.Align.LEFT,
                10,
                TimeAxis.HEIGHT / 2);
    }

    /** The replay's time, as a line across the chart. */
    void paintCursor(Pen pen, TimeAxis axis, double time, double height) {
        if (axis.shows(time)) {
            double x = Math.rint(axis.x(time));
            String label = snapshot.clock().moment(Math.rint(time));
            double width = pen.width(label, TextStyle.SMALL_BOLD) + 12;
            pen.box(palette.ink(), x - 1, TimeAxis.HEIGHT - 2, 2, room(height) + 2, 0);
            pen.box(palette.ink(), x - width / 2, 2, width, TimeAxis.HEIGHT - 4, 4);
            pen.text(label, TextStyle.SMALL_BOLD, palette.paper(), Pen.Align.CENTRE, x, TimeAxis.HEIGHT / 2);
        }
    }

    /** The whole day with the replay's time on it. */
    public Painter at(double time) {
        return (pen, width, height) -> {
            paint(pen, width, height);
            paintCursor(pen, axis(extent, width), time, height);
        };
    }

    private void paintLegend(Pen pen, double left, double y) {
        double x = left;
        for (Map.Entry<String, Color> key : chart.keys()) {
            pen.box(key.getValue(), x, y - 4, 8, 8, 2);
            pen.text(key.getKey(), TextStyle.SMALL, palette.muted(), Pen.Align.LEFT, x + 12, y);
            x += 26 + pen.width(key.getKey(), TextStyle.SMALL);
        }
    }
}
