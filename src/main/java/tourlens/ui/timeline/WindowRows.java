package tourlens.ui.timeline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import tourlens.method.Mark;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.TimeWindow;
import tourlens.model.Unit;
import tourlens.model.Visit;
import tourlens.ui.draw.Lettering;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.state.Emphasis;
import tourlens.ui.state.Focus;
import tourlens.ui.state.Frame;

/** A row for each stop, in the order of the tour: its window as a bar, and its arrival, wait, slack or lateness on that. */
final class WindowRows implements TimeChart {
    private static final double ROW = 15;

    private final Frame frame;
    private final Palette palette;
    private final Emphasis emphasis;
    private final int[] stops;

    WindowRows(Frame frame, Palette palette, Emphasis emphasis) {
        this.frame = frame;
        this.palette = palette;
        this.emphasis = emphasis;
        Problem problem = frame.problem();
        IntStream waiting = IntStream.range(1, problem.size())
                .filter(stop -> frame.vehicleOf(stop) < 0)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        stop -> problem.stop(stop).window().end()))
                .mapToInt(stop -> stop);
        stops = IntStream.concat(frame.plan().stops(), waiting)
                .filter(stop -> !emphasis.hides(frame.vehicleOf(stop)))
                .toArray();
    }

    private static Color windowColour(Palette palette, boolean pointedAt) {
        return Palette.fade(palette.accent(), pointedAt ? 0.6 : palette.dark() ? 0.3 : 0.2);
    }

    private static Color rangeColour(Palette palette) {
        return Palette.fade(palette.hue(4), 0.5);
    }

    static Optional<Mark.ArrivalRange> rangeOf(Frame frame, int stop) {
        return frame.marks(Mark.ArrivalRange.class).stream()
                .filter(range -> range.stop() == stop)
                .findFirst();
    }

    /** A stop's window, and its predicted arrival if there is one. */
    static void paintWindow(
            Pen pen,
            TimeAxis axis,
            Palette palette,
            Frame frame,
            int stop,
            boolean pointedAt,
            double top,
            double height) {
        TimeWindow window = frame.problem().stop(stop).window();
        if (window.isLimited()) {
            axis.bar(pen, windowColour(palette, pointedAt), window.start(), window.end(), top, height);
        }
        rangeOf(frame, stop)
                .ifPresent(range -> axis.bar(pen, rangeColour(palette), range.earliest(), range.latest(), top, height));
    }

    @Override
    public double leftGutter() {
        return frame.problem().stops().stream()
                        .anyMatch(stop -> stop.name().length() > 6 || stop.id().length() > 6)
                ? 160
                : 84;
    }

    @Override
    public double rightGutter() {
        return 124;
    }

    @Override
    public double height(double room) {
        return ROW * stops.length;
    }

    @Override
    public void paint(Pen pen, TimeAxis axis, double top, double room) {
        for (int i = (int) Math.max(0, -top / ROW); i < stops.length && top + i * ROW < room; i++) {
            paintRow(pen, axis, stops[i], top + i * ROW);
        }
    }

    private void paintRow(Pen pen, TimeAxis axis, int index, double top) {
        Stop stop = frame.problem().stop(index);
        double middle = top + ROW / 2;
        boolean pointedAt = index == emphasis.hovered() || index == emphasis.selected();
        Optional<Color> marked = frame.marks(Mark.OnStop.class).stream()
                .filter(mark -> mark.stop() == index)
                .findFirst()
                .map(mark -> mark.role() == Mark.Role.UNPLACED || mark.role() == Mark.Role.LATE
                        ? palette.bad()
                        : palette.good());
        (pointedAt ? Optional.of(palette.accent()) : marked)
                .ifPresent(tint -> pen.box(Palette.fade(tint, 0.12), 0, top, axis.right() + rightGutter(), ROW, 0));
        pen.text(
                frame.numberOf(index) > 0 ? String.valueOf(frame.numberOf(index)) : "–",
                Lettering.SMALL,
                palette.muted(),
                Pen.Align.RIGHT,
                32,
                middle);
        pen.text(
                pen.fitted(stop.name().isEmpty() ? stop.id() : stop.name(), Lettering.SMALL, leftGutter() - 46),
                Lettering.SMALL,
                palette.ink(),
                Pen.Align.LEFT,
                40,
                middle);
        paintWindow(pen, axis, palette, frame, index, pointedAt, top + 2, ROW - 4);
        frame.visitTo(index).ifPresent(visit -> {
            axis.bar(pen, palette.faint(), visit.depart(), visit.arrive(), middle - 0.75, 1.5);
            axis.bar(pen, palette.waiting(), visit.arrive(), visit.start(), middle - 2, 4);
            axis.bar(pen, palette.bad(), visit.start() - visit.late(), visit.start(), middle - 2, 4);
            axis.bar(pen, palette.accent(), visit.start(), visit.leave(), middle - 3.5, 7);
            if (axis.shows(visit.arrive())) {
                pen.disc(visit.late() > 0 ? palette.bad() : palette.ink(), axis.x(visit.arrive()), middle, 2.75);
            }
            pen.text(
                    remark(visit, stop),
                    Lettering.SMALL,
                    visit.late() > 0 ? palette.bad() : palette.muted(),
                    Pen.Align.LEFT,
                    axis.right() + 10,
                    middle);
        });
    }

    private String remark(Visit visit, Stop stop) {
        Unit unit = frame.problem().unit();
        if (visit.late() > 0) {
            return "late " + unit.duration(visit.late());
        }
        if (visit.waiting() > 0) {
            return "wait " + unit.duration(visit.waiting());
        }
        return Double.isFinite(stop.window().end())
                ? "slack " + unit.duration(stop.window().end() - visit.start())
                : "";
    }

    @Override
    public int stopAt(double time, double y, double room) {
        int row = (int) Math.floor(y / ROW);
        return row < 0 || row >= stops.length ? Focus.NONE : stops[row];
    }

    @Override
    public OptionalDouble rowOf(int stop, double room) {
        return IntStream.range(0, stops.length)
                .filter(row -> stops[row] == stop)
                .mapToDouble(row -> row * ROW)
                .findFirst();
    }

    @Override
    public List<Map.Entry<String, Color>> keys() {
        List<Map.Entry<String, Color>> keys =
                new ArrayList<>(List.of(Map.entry("Arrival", palette.ink()), Map.entry("Service", palette.accent())));
        keys.addAll(keysOfRanges(frame, palette));
        return keys;
    }

    /** The legend's entries for windows and predictions, as far as the frame has any. */
    static List<Map.Entry<String, Color>> keysOfRanges(Frame frame, Palette palette) {
        List<Map.Entry<String, Color>> keys = new ArrayList<>();
        if (frame.problem().hasWindows()) {
            keys.add(Map.entry("Waiting", palette.waiting()));
            keys.add(Map.entry("Window", windowColour(palette, false)));
            keys.add(Map.entry("Late", palette.bad()));
        }
        if (!frame.marks(Mark.ArrivalRange.class).isEmpty()) {
            keys.add(Map.entry("Predicted arrival", rangeColour(palette)));
        }
        return keys;
    }
}
