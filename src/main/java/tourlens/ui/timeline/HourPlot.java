package tourlens.ui.timeline;

import java.util.Arrays;
import javafx.scene.paint.Color;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.Plot;
import tourlens.ui.draw.Span;
import tourlens.ui.draw.TextStyle;

/** The layout that the charts of traffic share: durations against the hour, under a line of titles. */
final class HourPlot {
    static final Span DAY = new Span(0, 86_400);

    private HourPlot() {}

    static Plot of(double[] values, Span across, double width, double height) {
        return new Plot(across, Span.of(Arrays.stream(values)).padded(0.12), 78, 28, width - 112, height - 52);
    }

    static void title(Pen pen, String text, Color colour, double x) {
        pen.text(text, TextStyle.SMALL_BOLD, colour, Pen.Align.LEFT, x, 13);
    }
}
