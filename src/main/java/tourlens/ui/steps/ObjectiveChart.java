package tourlens.ui.steps;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import tourlens.method.Step;
import tourlens.method.Term;
import tourlens.model.Unit;
import tourlens.ui.draw.Easel;
import tourlens.ui.draw.Ink;
import tourlens.ui.draw.Lettering;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.Plot;
import tourlens.ui.draw.Span;
import tourlens.ui.state.Session;

/** Follows the first two terms of the step on show through all the steps that report them, each on its own scale. */
public final class ObjectiveChart {
    private static final int SERIES = 2;

    private final Session session;

    private ObjectiveChart(Session session) {
        this.session = session;
    }

    public static Easel of(Session session) {
        Easel easel = new Easel(
                        "objective", "Chart of the objective over the steps", new ObjectiveChart(session)::paint)
                .repaintingOn(
                        session.player().position(),
                        session.solving().solve(),
                        session.settings().palette());
        easel.setPrefHeight(84);
        easel.setMinHeight(70);
        return easel;
    }

    private void paint(Pen pen, double width, double height) {
        Palette palette = session.palette();
        List<Step> steps = session.player().steps();
        int position = Math.min(session.player().position().get(), steps.size() - 1);
        if (position < 0 || steps.get(position).terms().isEmpty()) {
            return;
        }
        List<Term> terms = steps.get(position).terms();
        Unit unit = session.solving().solve().get().problem().unit();
        int[] reporting = IntStream.range(0, steps.size())
                .filter(i -> Double.isFinite(value(steps.get(i), terms.get(0))))
                .toArray();
        int series = Math.min(SERIES, terms.size());
        double top = 15 * series + 6;
        pen.box(palette.rule(), 0, Math.rint(height) - 1, width, 1, 0);
        for (int i = series - 1; i >= 0; i--) {
            Term term = terms.get(i);
            Color colour = i == 0 ? palette.accent() : palette.hue(1);
            String value = term.isTime() ? unit.duration(term.value()) : Plot.brief(term.value());
            pen.box(colour, 0, 15 * i + 6, 10, 3, 1.5);
            pen.text(
                    pen.fitted(term.name(), Lettering.SMALL, width - 100),
                    Lettering.SMALL,
                    palette.muted(),
                    Pen.Align.LEFT,
                    15,
                    15 * i + 7.5);
            pen.text(value, Lettering.SMALL_BOLD, palette.ink(), Pen.Align.RIGHT, width, 15 * i + 7.5);
            double[] xs = Arrays.stream(reporting).asDoubleStream().toArray();
            double[] values = Arrays.stream(reporting)
                    .mapToDouble(step -> value(steps.get(step), term))
                    .toArray();
            Plot plot = new Plot(
                    Span.of(Arrays.stream(xs)), Span.of(Arrays.stream(values)), 4, top, width - 8, height - top - 6);
            int played = (int)
                    Arrays.stream(reporting).filter(step -> step <= position).count();
            plot.paintCurve(pen, Ink.solid(Palette.fade(colour, 0.25), 1.5), xs, values);
            plot.paintCurve(pen, Ink.solid(colour, 1.75), Arrays.copyOf(xs, played), values);
            if (Double.isFinite(term.value()) && reporting.length > 1) {
                pen.disc(colour, plot.x(position), plot.y(term.value()), 3.25);
            }
        }
    }

    private static double value(Step step, Term like) {
        return step.terms().stream()
                .filter(term -> term.name().equals(like.name()))
                .mapToDouble(Term::value)
                .findFirst()
                .orElse(Double.NaN);
    }
}
