package tourlens.ui.compare;

import tourlens.ui.draw.Ink;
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

/** Each stop's place in one tour against its place in the other. Equal tours lie on the rising diagonal. */
public record PositionChart(Frame current, Tours.Tour rival, Palette palette, Emphasis emphasis) implements Painter {

    @Override
    public void paint(Pen pen, double width, double height) {
        int size = current.problem().size();
        double side = Math.max(10, Math.min(width - 16, height - 44));
        Plot plot = new Plot(new Span(0, size), new Span(0, size), 8, 22, side, side);
        pen.box(palette.land(), plot.left(), plot.top(), side, side, 3);
        pen.line(Ink.solid(palette.rule(), 1), plot.x(0), plot.y(0), plot.x(size), plot.y(size));
        int[] across = places(rival.frame());
        int[] up = places(current);
        Colouring colours = new Colouring(current, palette);
        for (int stop = 1; stop < size; stop++) {
            if (across[stop] > 0 && up[stop] > 0) {
                pen.disc(
                        colours.ofStop(stop),
                        plot.x(across[stop]),
                        plot.y(up[stop]),
                        Math.max(1.2, Math.min(3, side / size)));
                if (stop == emphasis.hovered() || stop == emphasis.selected()) {
                    pen.ring(Ink.solid(palette.ink(), 1.5), plot.x(across[stop]), plot.y(up[stop]), 5);
                }
            }
        }
        pen.text("↑ Place in Current", Lettering.SMALL, palette.ink(), Pen.Align.LEFT, plot.left(), 12);
        pen.text(
                pen.fitted("Place in " + rival.name(), Lettering.SMALL, side - 14) + " →",
                Lettering.SMALL,
                palette.rival(),
                Pen.Align.RIGHT,
                plot.left() + side,
                plot.bottom() + 11);
    }

    private static int[] places(Frame frame) {
        int[] places = new int[frame.problem().size()];
        int[] order = frame.plan().stops().toArray();
        for (int place = 0; place < order.length; place++) {
            places[order[place]] = place + 1;
        }
        return places;
    }
}
