package tourlens.ui.steer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.scene.paint.Color;
import tourlens.edit.Move;
import tourlens.model.Words;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.Symbol;
import tourlens.ui.draw.TextStyle;
import tourlens.ui.map.geometry.Point;
import tourlens.ui.viewmodel.DragViewModel;

/** The card beside the pointer during a drag: where the stops would go, the change in cost, and the rules that would break. */
public final class DropCard {
    private static final double LINE = 17;
    private static final double PADDING = 10;
    private static final double GAP = 18;
    private static final double WIDEST_TEXT = 330;
    private static final int MOST_RULES = 2;

    private record Line(String text, TextStyle style, Color colour) {}

    private DropCard() {}

    /** It stands on the side of the pointer that faces away from {@code avoided}, if there is room. */
    public static void paint(
            Pen pen,
            Palette palette,
            DragViewModel.Preview preview,
            Point pointer,
            Point avoided,
            double roomAcross,
            double roomDown) {
        Move move = preview.move();
        String title = Phrases.vehicle(preview.problem(), move.vehicle());
        String cost = Phrases.change(preview.problem(), move.extraCost());
        List<Line> lines = details(preview, palette);
        double heading = 14 + pen.width(title, TextStyle.BODY_BOLD) + 18 + pen.width(cost, TextStyle.BODY_BOLD);
        double text = Math.min(
                WIDEST_TEXT,
                lines.stream()
                        .mapToDouble(line -> pen.width(line.text, line.style))
                        .reduce(heading, Math::max));
        double width = text + 2 * PADDING;
        double height = LINE * (lines.size() + 1) + PADDING + 4;
        double left = beside(pointer.x(), avoided.x(), width, roomAcross);
        double top = beside(pointer.y(), avoided.y(), height, roomDown);
        pen.card(palette, left, top, width, height);
        double y = top + PADDING + 6;
        Symbol.of(move.vehicle()).paint(pen, palette.hue(move.vehicle()), left + PADDING + 4.5, y, 4);
        double room = text - 14 - 12 - pen.width(cost, TextStyle.BODY_BOLD);
        pen.text(
                pen.fitted(title, TextStyle.BODY_BOLD, room),
                TextStyle.BODY_BOLD,
                palette.ink(),
                Pen.Align.LEFT,
                left + PADDING + 14,
                y);
        pen.text(
                cost,
                TextStyle.BODY_BOLD,
                move.extraCost() < 0 ? palette.good() : palette.ink(),
                Pen.Align.RIGHT,
                left + width - PADDING,
                y);
        for (Line line : lines) {
            y += LINE;
            pen.text(
                    pen.fitted(line.text, line.style, text),
                    line.style,
                    line.colour,
                    Pen.Align.LEFT,
                    left + PADDING,
                    y + 2);
        }
    }

    private static double beside(double pointer, double avoided, double size, double room) {
        double before = pointer - GAP - size;
        boolean fitsAfter = pointer + GAP + size < room;
        return Math.rint(Math.max(2, !fitsAfter || (avoided > pointer && before > 2) ? before : pointer + GAP));
    }

    private static List<Line> details(DragViewModel.Preview preview, Palette palette) {
        Move move = preview.move();
        boolean best = preview.target().gap() == DragViewModel.Target.BEST;
        int first = Collections.min(preview.stops());
        String where = preview.stops().size() > 1
                ? Words.count(preview.stops().size(), "stop") + (best ? ", each at its best place" : " in a row")
                : (best ? "Best place: " : "Here: ") + Phrases.place(preview.problem(), move, first);
        List<Line> lines = new ArrayList<>(List.of(new Line(where, TextStyle.SMALL, palette.muted())));
        if (move.isFeasible()) {
            lines.add(new Line("Breaks no rule", TextStyle.SMALL_BOLD, palette.good()));
        }
        move.broken().stream()
                .limit(MOST_RULES)
                .forEach(rule -> lines.add(
                        new Line(Phrases.rule(preview.problem(), move, rule), TextStyle.SMALL_BOLD, palette.bad())));
        if (move.broken().size() > MOST_RULES) {
            lines.add(new Line("and " + (move.broken().size() - MOST_RULES) + " more", TextStyle.SMALL, palette.bad()));
        }
        return lines;
    }
}
