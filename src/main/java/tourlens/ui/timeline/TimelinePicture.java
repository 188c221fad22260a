package tourlens.ui.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import tourlens.model.Trip;
import tourlens.ui.draw.Lettering;
import tourlens.ui.draw.Painter;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.Plot;
import tourlens.ui.draw.Span;
import tourlens.ui.state.Colouring;
import tourlens.ui.state.Emphasis;
import tourlens.ui.state.Frame;
import tourlens.ui.state.Tours;

/** A chart between its clock axis and its legend. The window and the exports both draw through it. */
public final class TimelinePicture implements Painter {
    static final double LEGEND = 18;

    private final TimeChart chart;
    private final Frame frame;
    private final Palette palette;
    private final Span extent;
    private final boolean preview;

    /** Until a step has placed any stop, the timeline previews the outcome, paled. */
    TimelinePicture(
            Frame step, Frame outcome, Optional<Tours.Tour> rival, boolean byStop, Palette palette, Emphasis emphasis) {
        this.preview = !byStop && !step.hasPlan() && outcome.hasPlan();
        this.frame = preview ? outcome : step;
        this.palette = palette;
        List<Lane> lanes = new ArrayList<>(
                List.of(new Lane(rival.isPresent() ? "Current" : "", frame, new Colouring(frame, palette))));
        rival.ifPresent(tour -> lanes.add(new Lane(tour.name(), tour.frame(), new Colouring(tour.frame(), palette))));
        extent = Span.of(Stream.concat(Stream.of(outcome), lanes.stream().map(Lane::frame))
                .flatMapToDouble(TimelinePicture::ends));
        if (byStop) {
            chart = new WindowRows(frame, palette, emphasis);
        } else {
            chart = lanes.stream().anyMatch(lane -> lane.frame().isFleet())
                    ? new BrickWall(lanes, palette, emphasis)
                    : new DayChart(lanes, extent, palette, emphasis);
        }
    }

    public static TimelinePicture of(
            Frame step, Frame outcome, Optional<Tours.Tour> rival, Palette palette, Emphasis emphasis) {
        return new TimelinePicture(step, outcome, rival, false, palette, emphasis);
    }

    private static DoubleStream ends(Frame frame) {
        return DoubleStream.concat(
                DoubleStream.of(frame.problem().departure()),
                frame.schedule().trips().stream().mapToDouble(Trip::end));
    }

    TimeChart chart() {
        return chart;
    }

    Frame frame() {
        return frame;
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
                                chart instanceof DayChart day
                                        ? 20 + 90 * day.lanes().size()
                                        : 220));
    }

    TimeAxis axis(Span span, double width) {
        return new TimeAxis(
                span,
                frame.problem().unit(),
                chart.leftGutter(),
                Math.max(1, width - chart.leftGutter() - chart.rightGutter()));
    }

    @Override
    public void paint(Pen pen, double width, double height) {
        paint(pen, extent, 0, width, height);
    }

    void paint(Pen pen, Span span, double scrolled, double width, double height) {
        pen.box(palette.paper(), 0, 0, width, height, 0);
        if (!frame.hasPlan() && !(chart instanceof WindowRows)) {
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
                    Lettering.SMALL,
                    palette.muted(),
                    Pen.Align.LEFT,
                    axis.left(),
                    height - LEGEND / 2);
        } else {
            paintLegend(pen, axis.left(), height - LEGEND / 2);
        }
        if (!frame.problem().provenance().station().isEmpty()) {
            pen.text("UTC", Lettering.SMALL, palette.muted(), Pen.Align.LEFT, 10, TimeAxis.HEIGHT / 2);
        }
    }

    private void paintLegend(Pen pen, double left, double y) {
        double x = left;
        for (Map.Entry<String, Color> key : chart.keys()) {
            pen.box(key.getValue(), x, y - 4, 8, 8, 2);
            pen.text(key.getKey(), Lettering.SMALL, palette.muted(), Pen.Align.LEFT, x + 12, y);
            x += 26 + pen.width(key.getKey(), Lettering.SMALL);
        }
    }
}
