package tourlens.ui.shell;

import java.util.stream.DoubleStream;
import javafx.scene.paint.Color;
import tourlens.ui.draw.Ink;
import tourlens.ui.draw.Painter;
import tourlens.ui.draw.Pen;

/** The application's icon: a tour through five stops, inside a lens. */
public record Logo() implements Painter {

    @Override
    public void paint(Pen pen, double width, double height) {
        double unit = Math.min(width, height) / 64;
        pen.box(Color.web("#14365c"), 2 * unit, 2 * unit, 60 * unit, 60 * unit, 14 * unit);
        pen.line(Ink.solid(Color.WHITE, 6 * unit), 44 * unit, 44 * unit, 52 * unit, 52 * unit);
        pen.ring(Ink.solid(Color.WHITE, 3.5 * unit), 29 * unit, 29 * unit, 19 * unit);
        double[] stops = DoubleStream.of(19, 33, 23, 21, 30, 31, 38, 23, 35, 38)
                .map(value -> value * unit)
                .toArray();
        pen.line(Ink.solid(Color.web("#8cc4ff"), 2.2 * unit), stops);
        for (int i = 0; i < stops.length; i += 2) {
            pen.disc(i == 0 ? Color.web("#46d483") : Color.web("#ffb733"), stops[i], stops[i + 1], 2.9 * unit);
        }
    }
}
