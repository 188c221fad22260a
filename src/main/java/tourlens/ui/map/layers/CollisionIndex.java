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
        this.columns = (int) view.width() / CELL + 2;
    }

    /** Takes the box around a centre if it is on screen and free. */
    public boolean tryOccupy(Point centre, double width, double height) {
        if (!isFree(centre, width, height)) {
            return false;
        }
        occupy(centre, width, height);
        return true;
    }

    public boolean isFree(Point centre, double width, double height) {
        if (centre.x() < width / 2
                || centre.y() < height / 2
                || centre.x() + width / 2 > view.width()
                || centre.y() + height / 2 > view.height()) {
            return false;
        }
        for (int row = cell(centre.y() - height / 2, view.height());
                row <= cell(centre.y() + height / 2, view.height());
                row++) {
            int next = taken.nextSetBit(row * columns + cell(centre.x() - width / 2, view.width()));
            if (next >= 0 && next <= row * columns + cell(centre.x() + width / 2, view.width())) {
                return false;
            }
        }
        return true;
    }

    public void occupy(Point centre, double width, double height) {
        for (int row = cell(centre.y() - height / 2, view.height());
                row <= cell(centre.y() + height / 2, view.height());
                row++) {
            taken.set(
                    row * columns + cell(centre.x() - width / 2, view.width()),
                    row * columns + cell(centre.x() + width / 2, view.width()) + 1);
        }
    }

    private static int cell(double position, double limit) {
        return (int) Math.max(0, Math.min(limit, position)) / CELL;
    }
}
