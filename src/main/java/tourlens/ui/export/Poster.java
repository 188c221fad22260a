package tourlens.ui.export;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Dimension2D;
import tourlens.method.Result;
import tourlens.model.Problem;
import tourlens.study.Recipe;
import tourlens.ui.compare.PositionChart;
import tourlens.ui.draw.Lettering;
import tourlens.ui.draw.Painter;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.state.Emphasis;
import tourlens.ui.state.Figure;
import tourlens.ui.state.Frame;
import tourlens.ui.state.Tours;
import tourlens.ui.state.Wording;
import tourlens.ui.timeline.TimelinePicture;

/**
 * The whole view as one picture: the maps, the figures, the step's sentence and the timeline.
 *
 * @param maps one, or two side by side
 * @param rival what the figures and the timeline are compared with
 */
public record Poster(
        Painter maps,
        Frame frame,
        Frame outcome,
        Recipe recipe,
        Optional<Result> result,
        Optional<Tours.Tour> rival,
        Palette palette)
        implements Painter {
    private static final double HEADER = 58;
    private static final double SENTENCE = 34;
    private static final double MARGIN = 16;
    private static final double LINE = 22;

    /** Maps next to each other, with a hairline between. */
    public static Painter sideBySide(List<Painter> maps, Palette palette) {
        return (pen, width, height) -> {
            pen.box(palette.rule(), 0, 0, width, height, 0);
            double each = (width - (maps.size() - 1)) / maps.size();
            for (int i = 0; i < maps.size(); i++) {
                pen.within(i * (each + 1), 0, each, height, maps.get(i));
            }
        };
    }

    /** The size at which the maps get exactly this much room. */
    public Dimension2D around(double mapWidth, double mapHeight) {
        return new Dimension2D(
                mapWidth + sideWidth(),
                mapHeight + HEADER + SENTENCE + Math.min(330, timeline().naturalHeight()));
    }

    private double sideWidth() {
        return rival.isPresent() ? 400 : 270;
    }

    private TimelinePicture timeline() {
        return TimelinePicture.of(frame, outcome, rival, palette, Emphasis.NONE);
    }

    @Override
    public void paint(Pen pen, double width, double height) {
        TimelinePicture timeline = timeline();
        double below = Math.min(Math.min(330, timeline.naturalHeight()), 0.4 * height);
        double mapHeight = Math.max(1, height - HEADER - SENTENCE - below);
        double mapWidth = Math.max(width / 2, width - sideWidth());
        pen.box(palette.paper(), 0, 0, width, height, 0);
        paintHeader(pen, width);
        pen.within(0, HEADER, mapWidth, mapHeight, maps);
        pen.within(mapWidth, HEADER, width - mapWidth, mapHeight, this::paintFigures);
        pen.box(palette.rule(), 0, HEADER - 1, width, 1, 0);
        pen.box(palette.rule(), mapWidth, HEADER, 1, mapHeight, 0);
        pen.box(palette.rule(), 0, HEADER + mapHeight, width, 1, 0);
        pen.text(
                pen.fitted(frame.sentence(), Lettering.BODY, width - 2 * MARGIN),
                Lettering.BODY,
                palette.ink(),
                Pen.Align.LEFT,
                MARGIN,
                HEADER + mapHeight + SENTENCE / 2 + 1);
        pen.within(MARGIN - 10, height - below - 4, width - MARGIN, below, timeline);
    }

    private void paintHeader(Pen pen, double width) {
        Problem problem = frame.problem();
        String about = Stream.of(
                        problem.provenance().station(), problem.provenance().date(), Wording.recipe(recipe))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
        pen.text(
                pen.fitted(problem.id(), Lettering.TITLE, width - 120),
                Lettering.TITLE,
                palette.ink(),
                Pen.Align.LEFT,
                MARGIN,
                21);
        pen.text(
                pen.fitted(about, Lettering.SMALL, width - 2 * MARGIN),
                Lettering.SMALL,
                palette.muted(),
                Pen.Align.LEFT,
                MARGIN,
                42);
        pen.text("Tourlens", Lettering.BODY_BOLD, palette.muted(), Pen.Align.RIGHT, width - MARGIN, 21);
    }

    private void paintFigures(Pen pen, double width, double height) {
        result.ifPresent(current -> {
            double right = width - MARGIN;
            double own = rival.isPresent() ? right - 168 : right;
            double y = 22;
            pen.text(frame.figuresTitle(), Lettering.BODY_BOLD, palette.ink(), Pen.Align.LEFT, MARGIN, y);
            if (rival.isPresent()) {
                pen.text("Current", Lettering.SMALL_BOLD, palette.ink(), Pen.Align.RIGHT, own, y);
                pen.text(
                        pen.fitted(rival.get().name(), Lettering.SMALL_BOLD, 76),
                        Lettering.SMALL_BOLD,
                        palette.rival(),
                        Pen.Align.RIGHT,
                        right - 84,
                        y);
                pen.text("Difference", Lettering.SMALL_BOLD, palette.ink(), Pen.Align.RIGHT, right, y);
            }
            Lettering lettering = rival.isPresent() ? Lettering.SMALL : Lettering.BODY;
            for (Figure figure : Figure.of(current)) {
                y += LINE;
                pen.text(figure.label(current.problem().unit()), lettering, palette.muted(), Pen.Align.LEFT, MARGIN, y);
                pen.text(figure.text(current), lettering, palette.ink(), Pen.Align.RIGHT, own, y);
                if (rival.isPresent()) {
                    Result other = rival.get().result();
                    pen.text(figure.text(other), lettering, palette.ink(), Pen.Align.RIGHT, right - 84, y);
                    pen.text(
                            figure.difference(current, other),
                            lettering,
                            figure.isBetter(current, other) ? palette.good() : palette.bad(),
                            Pen.Align.RIGHT,
                            right,
                            y);
                }
            }
            double top = y + LINE;
            rival.filter(any -> height - top > 110)
                    .ifPresent(tour -> pen.within(
                            0, top, width, height - top - 4, new PositionChart(outcome, tour, palette, Emphasis.NONE)));
        });
    }
}
