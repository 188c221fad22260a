package tourlens.ui.map.layers;

import java.util.BitSet;
import tourlens.ui.map.geometry.Point;
import tourlens.ui.map.geometry.Viewport;

/** The parts of the screen that labels and stops have taken, so that no label covers another. */
public final class CollisionIndex {
    private static final int CELL = 3;

    private final Viewport view;
    private final int columns;
    private final BitSet taken = new BitSet();

    public CollisionIndex(Viewport view) {
        this.view = view;
        this.columns = (int) (view.width() + 2 * view.margin()) / CELL + 2;
    }

    /** Takes the box around a centre if it is in view and free. */
    public boolean tryOccupy(Point centre, double width, double height) {
        if (!isFree(centre, width, height)) {
            return false;
        }
        occupy(centre, width, height);
        return true;
    }

    public boolean isFree(Point centre, double width, double height) {
        Point first = new Point(centre.x() - width / 2, centre.y() - height / 2);
        Point last = new Point(centre.x() + width / 2, centre.y() + height / 2);
        if (!view.shows(first, 0) || !view.shows(last, 0)) {
            return false;
        }
        for (int row = row(first.y()); row <= row(last.y()); row++) {
            for (int column = column(first.x()); column <= column(last.x()); column++) {
                if (taken.get(row * columns + column)) {
                    return false;
                }
            }
        }
        return true;
    }

    public void occupy(Point centre, double width, double height) {
        for (int row = row(centre.y() - height / 2); row <= row(centre.y() + height / 2); row++) {
            taken.set(
                    row * columns + column(centre.x() - width / 2), row * columns + column(centre.x() + width / 2) + 1);
        }
    }

    private int row(double y) {
        return cell(y, view.height());
    }

    private int column(double x) {
        return cell(x, view.width());
    }

    private int cell(double position, double limit) {
        return (int) Math.max(0, Math.min(limit + 2 * view.margin(), position + view.margin())) / CELL;
    }
}
