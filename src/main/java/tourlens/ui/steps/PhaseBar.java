package tourlens.ui.steps;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.Cursor;
import tourlens.method.Phase;
import tourlens.method.Step;
import tourlens.ui.draw.Easel;
import tourlens.ui.draw.Lettering;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.state.Player;
import tourlens.ui.state.Session;
import tourlens.ui.state.Solve;

/** The scrubber: an equal stretch for each phase, however many steps it has, and a last one for the result. */
final class PhaseBar {

    /** The positions from {@code first} up to, but without, {@code end}. */
    private record Stretch(String label, int first, int end) {}

    private final Session session;
    private final Player player;
    private final Easel easel;

    PhaseBar(Session session) {
        this.session = session;
        this.player = session.player();
        easel = new Easel("phases", "Phases of the solve; click or drag to scrub", this::paint)
                .repaintingOn(
                        player.position(),
                        session.solving().solve(),
                        session.settings().palette());
        easel.setPrefHeight(30);
        easel.setCursor(Cursor.HAND);
        easel.setOnMousePressed(event -> scrub(event.getX()));
        easel.setOnMouseDragged(event -> scrub(event.getX()));
    }

    Easel node() {
        return easel;
    }

    private List<Stretch> stretches() {
        List<Step> steps = player.steps();
        Set<Phase> seen = new HashSet<>();
        int[] firsts = IntStream.range(0, steps.size())
                .filter(i -> seen.add(steps.get(i).phase()))
                .toArray();
        List<Stretch> stretches = new ArrayList<>();
        for (int i = 0; i < firsts.length; i++) {
            stretches.add(new Stretch(
                    steps.get(firsts[i]).phase().label(),
                    firsts[i],
                    i + 1 < firsts.length ? firsts[i + 1] : steps.size()));
        }
        Solve solve = session.solving().solve().get();
        stretches.add(new Stretch(
                solve.result() == null && solve.obstacle().isEmpty() ? "Solving…" : "Result",
                steps.size(),
                steps.size() + 1));
        return stretches;
    }

    private void scrub(double x) {
        List<Stretch> stretches = stretches();
        double place = Math.max(0, Math.min(0.9999, x / easel.getWidth())) * stretches.size();
        Stretch stretch = stretches.get((int) place);
        player.seek(stretch.first() + (int) (place % 1 * (stretch.end() - stretch.first())));
    }

    private void paint(Pen pen, double width, double height) {
        Palette palette = session.palette();
        List<Stretch> stretches = stretches();
        double each = width / stretches.size();
        double track = height - 9;
        int position = player.position().get();
        for (int i = 0; i < stretches.size(); i++) {
            Stretch stretch = stretches.get(i);
            double left = Math.rint(i * each);
            double length = Math.rint((i + 1) * each) - left - 5;
            double done =
                    Math.max(0, Math.min(1, (position + 1.0 - stretch.first()) / (stretch.end() - stretch.first())));
            boolean current = position >= stretch.first() && position < stretch.end();
            Lettering lettering = current ? Lettering.SMALL_BOLD : Lettering.SMALL;
            pen.text(
                    pen.fitted(stretch.label(), lettering, length + 3),
                    lettering,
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
