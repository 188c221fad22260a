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
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.TextStyle;
import tourlens.ui.plan.Highlight;
import tourlens.ui.plan.PlanSnapshot;
import tourlens.ui.viewmodel.SelectionViewModel;

/** A row for each stop, in the order of the tour: its window as a bar, and its arrival, wait, slack or lateness on that. */
final class TimeWindowChart implements TimeChart {
    private static final double ROW = 15;

    private final PlanSnapshot snapshot;
    private final Palette palette;
    private final Highlight highlight;
    private final int[] stops;

    TimeWindowChart(PlanSnapshot snapshot, Palette palette, Highlight highlight) {
        this.snapshot = snapshot;
        this.palette = palette;
        this.highlight = highlight;
        Problem problem = snapshot.problem();
        IntStream waiting = problem.customers()
                .filter(stop -> snapshot.vehicleOf(stop) < 0)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        stop -> problem.stop(stop).window().end()))
                .mapToInt(stop -> stop);
        stops = IntStream.concat(snapshot.plan().stops(), waiting)
                .filter(stop -> !problem.isDepot(stop) && !highlight.hides(snapshot.vehicleOf(stop)))
                .toArray();
    }

    private static Color windowColour(Palette palette, boolean pointedAt) {
        return Palette.fade(palette.accent(), pointedAt ? 0.6 : palette.dark() ? 0.3 : 0.2);
    }

    private static Color rangeColour(Palette palette) {
        return Palette.fade(palette.hue(4), 0.5);
    }

    static Optional<Mark.ArrivalRange> rangeOf(PlanSnapshot snapshot, int stop) {
        return snapshot.marks(Mark.ArrivalRange.class).stream()
                .filter(range -> range.stop() == stop)
                .findFirst();
    }

    /** A stop's window, and its predicted arrival if there is one. */
    static void paintWindow(
            Pen pen,
            TimeAxis axis,
            Palette palette,
            PlanSnapshot snapshot,
            int stop,
            boolean pointedAt,
            double top,
            double height) {
        for (TimeWindow window : snapshot.problem().stop(stop).windows()) {
            if (window.isLimited()) {
                axis.bar(pen, windowColour(palette, pointedAt), window.start(), window.end(), top, height);
            }
        }
        rangeOf(snapshot, stop)
                .ifPresent(range -> axis.bar(pen, rangeColour(palette), range.earliest(), range.latest(), top, height));
    }

    @Override
    public double leftGutter() {
        return snapshot.problem().stops().stream()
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
        Stop stop = snapshot.problem().stop(index);
        double middle = top + ROW / 2;
        boolean pointedAt = index == highlight.hovered() || index == highlight.selected();
        Optional<Color> marked = snapshot.marks(Mark.OnStop.class).stream()
                .filter(mark -> mark.stop() == index)
                .findFirst()
                .map(mark -> mark.role() == Mark.Role.UNPLACED || mark.role() == Mark.Role.LATE
                        ? palette.bad()
                        : palette.good());
        (pointedAt ? Optional.of(palette.accent()) : marked)
                .ifPresent(tint -> pen.box(Palette.fade(tint, 0.12), 0, top, axis.right() + rightGutter(), ROW, 0));
        pen.text(
                snapshot.numberOf(index) > 0 ? String.valueOf(snapshot.numberOf(index)) : "–",
                TextStyle.SMALL,
                palette.muted(),
                Pen.Align.RIGHT,
                32,
                middle);
        pen.text(
                pen.fitted(stop.name().isEmpty() ? stop.id() : stop.name(), TextStyle.SMALL, leftGutter() - 46),
                TextStyle.SMALL,
                palette.ink(),
                Pen.Align.LEFT,
                40,
                middle);
        paintWindow(pen, axis, palette, snapshot, index, pointedAt, top + 2, ROW - 4);
        snapshot.visitTo(index).ifPresent(visit -> {
            axis.bar(pen, palette.faint(), visit.depart(), visit.arrive(), middle - 0.75, 1.5);
            axis.bar(pen, palette.waiting(), visit.arrive(), visit.start(), middle - 2, 4);
            axis.bar(pen, palette.bad(), visit.start() - visit.late(), visit.start(), middle - 2, 4);
            axis.bar(pen, palette.accent(), visit.start(), visit.leave(), middle - 3.5, 7);
            if (axis.shows(visit.arrive())) {
                pen.disc(visit.late() > 0 ? palette.bad() : palette.ink(), axis.x(visit.arrive()), middle, 2.75);
            }
            pen.text(
                    remark(visit, stop),
                    TextStyle.SMALL,
                    visit.late() > 0 ? palette.bad() : palette.muted(),
                    Pen.Align.LEFT,
                    axis.right() + 10,
                    middle);
        });
    }

    private String remark(Visit visit, Stop stop) {
        Unit unit = snapshot.problem().unit();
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
        return row < 0 || row >= stops.length ? SelectionViewModel.NONE : stops[row];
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
        keys.addAll(keysOfRanges(snapshot, palette));
        return keys;
    }

    /** The legend's entries for windows and predictions, as far as the snapshot has any. */
    static List<Map.Entry<String, Color>> keysOfRanges(PlanSnapshot snapshot, Palette palette) {
        List<Map.Entry<String, Color>> keys = new ArrayList<>();
        if (snapshot.problem().hasWindows()) {
            keys.add(Map.entry("Waiting", palette.waiting()));
            keys.add(Map.entry("Window", windowColour(palette, false)));
            keys.add(Map.entry("Late", palette.bad()));
        }
        if (!snapshot.marks(Mark.ArrivalRange.class).isEmpty()) {
            keys.add(Map.entry("Predicted arrival", rangeColour(palette)));
        }
        return keys;
    }
}
