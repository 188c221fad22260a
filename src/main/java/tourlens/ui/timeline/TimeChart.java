package tourlens.ui.timeline;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import javafx.scene.paint.Color;
import tourlens.ui.draw.Pen;

/** What stands below the clock axis. Its own y counts from its top, which may be scrolled out of sight. */
interface TimeChart {

    double leftGutter();

    double rightGutter();

    /** The height it takes, given the room; more than the room makes it scroll. */
    double height(double room);

    /** Paints with its top at {@code top}, which is negative once it is scrolled. */
    void paint(Pen pen, TimeAxis axis, double top, double room);

    int stopAt(double time, double y, double room);

    /** Where a stop's row lies, to scroll it into sight. */
    OptionalDouble rowOf(int stop, double room);

    /** The legend: colours by what they mean, in order. */
    List<Map.Entry<String, Color>> keys();
}
