package tourlens.ui.steer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.scene.paint.Color;
import tourlens.edit.Move;
import tourlens.model.Words;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.TextStyle;
import tourlens.ui.map.geometry.Point;
import tourlens.ui.viewmodel.DragViewModel;

/** The card beside the pointer during a drag: where the stops would go, the change in cost, and the rules that would break. */
public final class DropCard {
    private static final double LINE = 17;
    private static final double PADDING = 10;
    private static final double WIDEST_TEXT = 330;
    private static final int MOST_RULES = 3;

    private record Line(String text, TextStyle style, Color colour) {}

    private DropCard() {}

    public static void paint(
            Pen pen,
            Palette palette,
            DragViewModel.Preview preview,
            Point pointer,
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
        double left = Math.rint(
                Math.max(2, pointer.x() + 22 + width < roomAcross ? pointer.x() + 22 : pointer.x() - 22 - width));
        double top = Math.rint(
                Math.max(2, pointer.y() + 14 + height < roomDown ? pointer.y() + 14 : pointer.y() - 14 - height));
        pen.card(palette, left, top, width, height);
        double y = top + PADDING + 6;
        pen.disc(palette.hue(move.vehicle()), left + PADDING + 4.5, y, 4.5);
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
                .forEach(rule -> lines.add(new Line(rule, TextStyle.SMALL_BOLD, palette.bad())));
        if (move.broken().size() > MOST_RULES) {
            lines.add(new Line("and " + (move.broken().size() - MOST_RULES) + " more", TextStyle.SMALL, palette.bad()));
        }
        return lines;
    }
}
