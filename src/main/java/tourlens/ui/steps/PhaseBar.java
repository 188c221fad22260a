package tourlens.ui.steps;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.Cursor;
import tourlens.method.Phase;
import tourlens.method.Step;
import tourlens.ui.draw.CanvasPane;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.TextStyle;
import tourlens.ui.viewmodel.PlayerViewModel;
import tourlens.ui.viewmodel.Session;
import tourlens.ui.viewmodel.SolverRun;

/** The scrubber: an equal segment for each phase, however many steps it has, and a last one for the result. */
final class PhaseBar {

    /** The positions from {@code first} up to, but without, {@code end}. */
    private record Segment(String label, int first, int end) {}

    private final Session session;
    private final PlayerViewModel player;
    private final CanvasPane canvasPane;

    PhaseBar(Session session) {
        this.session = session;
        this.player = session.player();
        canvasPane = new CanvasPane("phases", "Phases of the solve; click or drag to scrub", this::paint)
                .repaintingOn(
                        player.position(),
                        session.solver().solve(),
                        session.settings().palette());
        canvasPane.setPrefHeight(30);
        canvasPane.setCursor(Cursor.HAND);
        canvasPane.setOnMousePressed(event -> scrub(event.getX()));
        canvasPane.setOnMouseDragged(event -> scrub(event.getX()));
    }

    CanvasPane node() {
        return canvasPane;
    }

    private List<Segment> segments() {
        List<Step> steps = player.steps();
        Set<Phase> seen = new HashSet<>();
        int[] firsts = IntStream.range(0, steps.size())
                .filter(i -> seen.add(steps.get(i).phase()))
                .toArray();
        List<Segment> segments = new ArrayList<>();
        for (int i = 0; i < firsts.length; i++) {
            segments.add(new Segment(
                    steps.get(firsts[i]).phase().label(),
                    firsts[i],
                    i + 1 < firsts.length ? firsts[i + 1] : steps.size()));
        }
        SolverRun solve = session.solver().solve().get();
        segments.add(new Segment(
                solve.result() == null && solve.obstacle().isEmpty() ? "Solving…" : "Result",
                steps.size(),
                steps.size() + 1));
        return segments;
    }

    private void scrub(double x) {
        List<Segment> segments = segments();
        double place = Math.max(0, Math.min(0.9999, x / canvasPane.getWidth())) * segments.size();
        Segment segment = segments.get((int) place);
        player.seek(segment.first() + (int) (place % 1 * (segment.end() - segment.first())));
    }

    private void paint(Pen pen, double width, double height) {
        Palette palette = session.palette();
        List<Segment> segments = segments();
        double each = width / segments.size();
        double track = height - 9;
        int position = player.position().get();
        for (int i = 0; i < segments.size(); i++) {
            Segment segment = segments.get(i);
            double left = Math.rint(i * each);
            double length = Math.rint((i + 1) * each) - left - 5;
            double done =
                    Math.max(0, Math.min(1, (position + 1.0 - segment.first()) / (segment.end() - segment.first())));
            boolean current = position >= segment.first() && position < segment.end();
            TextStyle textStyle = current ? TextStyle.SMALL_BOLD : TextStyle.SMALL;
            pen.text(
                    pen.fitted(segment.label(), textStyle, length + 3),
                    textStyle,
                    current ? palette.accent() : palette.muted(),
                    Pen.Align.LEFT,
                    left,
                    track - 11);
            pen.box(palette.rule(), left, track, length, 4, 2);
            pen.box(Palette.fade(palette.accent(), current ? 1 : 0.5), left, track, done * length, 4, 2);
            if (current) {
                pen.disc(palette.accent(), left + Math.max(5, done * length - 1), track + 2, 5);
            }
        }
    }
}
