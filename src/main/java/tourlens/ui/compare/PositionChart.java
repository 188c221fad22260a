package tourlens.ui.compare;

import tourlens.ui.draw.LineStyle;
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

/** Each stop's place in one tour against its place in the other. Equal tours lie on the rising diagonal. */
public record PositionChart(
        PlanSnapshot current, ComparisonViewModel.NamedPlan reference, Palette palette, Highlight highlight)
        implements Painter {

    @Override
    public void paint(Pen pen, double width, double height) {
        int size = current.problem().size();
        double side = Math.max(10, Math.min(width - 16, height - 44));
        Plot plot = new Plot(new Span(0, size), new Span(0, size), 8, 22, side, side);
        pen.box(palette.land(), plot.left(), plot.top(), side, side, 3);
        pen.line(LineStyle.solid(palette.rule(), 1), plot.x(0), plot.y(0), plot.x(size), plot.y(size));
        int[] across = places(reference.snapshot());
        int[] up = places(current);
        PlanColours colours = new PlanColours(current, palette);
        for (int stop = 1; stop < size; stop++) {
            if (across[stop] > 0 && up[stop] > 0) {
                pen.disc(
                        colours.ofStop(stop),
                        plot.x(across[stop]),
                        plot.y(up[stop]),
                        Math.max(1.2, Math.min(3, side / size)));
                if (stop == highlight.hovered() || stop == highlight.selected()) {
                    pen.ring(LineStyle.solid(palette.ink(), 1.5), plot.x(across[stop]), plot.y(up[stop]), 5);
                }
            }
        }
        pen.text("↑ Place in Current", TextStyle.SMALL, palette.ink(), Pen.Align.LEFT, plot.left(), 12);
        pen.text(
                pen.fitted("Place in " + reference.name(), TextStyle.SMALL, side - 14) + " →",
                TextStyle.SMALL,
                palette.reference(),
                Pen.Align.RIGHT,
                plot.left() + side,
                plot.bottom() + 11);
    }

    private static int[] places(PlanSnapshot snapshot) {
        int[] places = new int[snapshot.problem().size()];
        int[] order = snapshot.plan()
                .stops()
                .filter(stop -> snapshot.vehicleOf(stop) >= 0)
                .toArray();
        for (int place = 0; place < order.length; place++) {
            places[order[place]] = place + 1;
        }
        return places;
    }
}
