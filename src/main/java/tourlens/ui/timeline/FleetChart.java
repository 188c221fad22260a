package tourlens.ui.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import tourlens.method.Mark;
import tourlens.model.Fleet;
import tourlens.model.Route;
import tourlens.model.Schedule;
import tourlens.model.Visit;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.TextStyle;
import tourlens.ui.plan.Highlight;
import tourlens.ui.plan.PlanSnapshot;
import tourlens.ui.viewmodel.SelectionViewModel;

/** A fleet's day as Csiszár draws it: a row for each vehicle, a bar for each service, gaps for waiting, and a load gauge. */
final class FleetChart implements TimeChart {
    private static final double LEAST_ROW = 9;
    private static final double MOST_ROW = 22;

    /** A vehicle of a lane, or with vehicle −1 the lane's title. */
    private record Row(Lane lane, int vehicle) {}

    private final List<Row> rows = new ArrayList<>();
    private final Lane current;
    private final Palette palette;
    private final Highlight highlight;

    FleetChart(List<Lane> lanes, Palette palette, Highlight highlight) {
        this.current = lanes.get(0);
        this.palette = palette;
        this.highlight = highlight;
        for (Lane lane : lanes) {
            if (!lane.name().isEmpty()) {
                rows.add(new Row(lane, -1));
            }
            List<Route> routes = lane.snapshot().plan().routes();
            IntStream.range(0, routes.size())
                    .filter(vehicle -> routes.get(vehicle).size() > 0 && !highlight.hides(vehicle))
                    .forEach(vehicle -> rows.add(new Row(lane, vehicle)));
        }
    }

    @Override
    public double leftGutter() {
        return 40;
    }

    @Override
    public double rightGutter() {
        return 104;
    }

    private double rowHeight(double room) {
        return Math.floor(Math.max(LEAST_ROW, Math.min(MOST_ROW, room / Math.max(1, rows.size()))));
    }

    @Override
    public double height(double room) {
        return rows.size() * rowHeight(room);
    }

    @Override
    public void paint(Pen pen, TimeAxis axis, double top, double room) {
        double height = rowHeight(room);
        for (int i = (int) Math.max(0, -top / height); i < rows.size() && top + i * height < room; i++) {
            Row row = rows.get(i);
            double y = top + i * height;
            if (row.vehicle() < 0) {
                pen.text(
                        row.lane().name(),
                        TextStyle.TINY,
                        i == 0 ? palette.ink() : palette.reference(),
                        Pen.Align.LEFT,
                        10,
                        y + height / 2);
            } else {
                paintVehicle(pen, axis, row.lane(), row.vehicle(), y, height);
            }
        }
    }

    private void paintVehicle(Pen pen, TimeAxis axis, Lane lane, int vehicle, double top, double height) {
        PlanSnapshot snapshot = lane.snapshot();
        if (snapshot.marks(Mark.OnRoute.class).contains(new Mark.OnRoute(vehicle))) {
            pen.box(Palette.fade(palette.bad(), 0.16), 4, top, axis.right() + rightGutter() - 8, height, 3);
        }
        pen.text(
                String.valueOf(vehicle + 1),
                TextStyle.TINY,
                palette.legible(palette.hue(vehicle)),
                Pen.Align.RIGHT,
                leftGutter() - 12,
                top + height / 2);
        double barHeight = height - (height > 12 ? 4 : 2);
        for (Visit visit : snapshot.visits(vehicle)) {
            lane.paintVisit(pen, axis, palette, visit, top + (height - barHeight) / 2, barHeight);
        }
        lane.paintHighlight(pen, axis, palette, highlight, vehicle, top + 2, height - 4);
        Fleet fleet = snapshot.problem().fleet();
        if (fleet != null && fleet.capacity() > 0) {
            double share = snapshot.schedule().trips().get(vehicle).load() / fleet.capacity();
            double left = axis.right() + 12;
            pen.box(palette.rule(), left, top + height / 2 - 2.5, 44, 5, 2.5);
            pen.box(
                    share > 1 + Schedule.TOLERANCE ? palette.bad() : palette.hue(vehicle),
                    left,
                    top + height / 2 - 2.5,
                    44 * Math.min(1, share),
                    5,
                    2.5);
            pen.text(
                    Math.round(100 * share) + "%",
                    TextStyle.TINY,
                    palette.muted(),
                    Pen.Align.RIGHT,
                    left + 76,
                    top + height / 2);
        }
    }

    @Override
    public int stopAt(double time, double y, double room) {
        int index = (int) Math.floor(y / rowHeight(room));
        return index < 0 || index >= rows.size()
                ? SelectionViewModel.NONE
                : rows.get(index).lane().stopAt(rows.get(index).vehicle(), time);
    }

    @Override
    public OptionalDouble rowOf(int stop, double room) {
        return IntStream.range(0, rows.size())
                .filter(i ->
                        rows.get(i).vehicle() == rows.get(i).lane().snapshot().vehicleOf(stop))
                .mapToDouble(i -> i * rowHeight(room))
                .findFirst();
    }

    @Override
    public List<Map.Entry<String, Color>> keys() {
        return List.of(
                current.drivingKey(palette),
                Map.entry("Service, coloured by vehicle; a gap is waiting; the gauge is the load", palette.hue(0)));
    }
}
