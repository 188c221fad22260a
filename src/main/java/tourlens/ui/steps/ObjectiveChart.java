package tourlens.ui.steps;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import tourlens.method.Step;
import tourlens.method.Term;
import tourlens.model.Unit;
import tourlens.ui.draw.CanvasPane;
import tourlens.ui.draw.LineStyle;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.Plot;
import tourlens.ui.draw.Span;
import tourlens.ui.draw.TextStyle;
import tourlens.ui.plan.Wording;
import tourlens.ui.viewmodel.Session;

/** Follows the first two terms of the step on show through all the steps that report them. */
public final class ObjectiveChart {
    private static final int SERIES = 2;
    private static final double ROW = 15;
    private static final double MOST_FLATTENING = 4;

    private final Session session;
    // The serial and the number of steps of a run.
    private List<Long> counted = List.of();
    // How many of its steps report each term.
    private Map<String, Long> reports = Map.of();

    private ObjectiveChart(Session session) {
        this.session = session;
    }

    public static CanvasPane of(Session session) {
        CanvasPane canvasPane = new CanvasPane(
                        "objective", "Chart of the objective over the steps", new ObjectiveChart(session)::paint)
                .repaintingOn(
                        session.player().position(),
                        session.solver().solve(),
                        session.settings().palette());
        canvasPane.setPrefHeight(84);
        canvasPane.setMinHeight(70);
        return canvasPane;
    }

    private void paint(Pen pen, double width, double height) {
        Palette palette = session.palette();
        List<Step> steps = session.player().steps();
        int shown = Math.min(session.player().position().get(), steps.size() - 1);
        List<Long> run = List.of(session.solver().solve().get().serial(), (long) steps.size());
        if (!run.equals(counted)) {
            counted = run;
            reports = steps.stream()
                    .flatMap(step -> step.terms().stream())
                    .collect(Collectors.groupingBy(Term::name, Collectors.counting()));
        }
        int position = charted(steps, shown);
        if (position < 0) {
            return;
        }
        List<Term> terms = steps.get(position).terms().stream().limit(SERIES).toList();
        Unit unit = session.solver().solve().get().problem().unit();
        int[] reporting = IntStream.range(0, steps.size())
                .filter(i -> Double.isFinite(value(steps.get(i), terms.get(0))))
                .toArray();
        double[] xs = Arrays.stream(reporting).asDoubleStream().toArray();
        List<double[]> series = terms.stream()
                .map(term -> Arrays.stream(reporting)
                        .mapToDouble(step -> value(steps.get(step), term))
                        .toArray())
                .toList();
        Optional<Span> shared = terms.stream().allMatch(Term::isTime) ? sharedScale(series) : Optional.empty();
        double top = ROW * terms.size() + 6;
        int played =
                (int) Arrays.stream(reporting).filter(step -> step <= position).count();
        pen.box(palette.rule(), 0, Math.rint(height) - 1, width, 1, 0);
        for (int i = terms.size() - 1; i >= 0; i--) {
            Term term = terms.get(i);
            Color colour = i == 0 ? palette.accent() : palette.hue(1);
            paintKey(pen, term, unit, colour, ROW * (i + 0.5), width);

            double[] values = series.get(i);
            Span up = shared.orElseGet(() -> ownScale(values));
            Plot plot = new Plot(Span.of(Arrays.stream(xs)), up, 4, top, width - 8, height - top - 6);

            plot.paintCurve(pen, LineStyle.solid(Palette.fade(colour, 0.25), 1.5), xs, values);
            plot.paintCurve(pen, LineStyle.solid(colour, 1.75), Arrays.copyOf(xs, played), values);
            if (Double.isFinite(term.value())) {
                pen.disc(colour, plot.x(position), plot.y(term.value()), 3.25);
            }
        }
    }

    /** The last step up to this one whose leading term makes a curve; −1 if there is none. */
    private int charted(List<Step> steps, int last) {
        for (int position = last; position >= 0; position--) {
            List<Term> terms = steps.get(position).terms();
            if (!terms.isEmpty() && reports.getOrDefault(terms.get(0).name(), 0L) > 1) {
                return position;
            }
        }
        return -1;
    }

    /** Times that lie close share a scale, or a lower bound could be drawn above what it bounds. */
    private static Optional<Span> sharedScale(List<double[]> series) {
        Span all = Span.of(series.stream().flatMapToDouble(Arrays::stream));
        return Optional.of(all).filter(close -> series.stream()
                .anyMatch(values ->
                        all.length() <= MOST_FLATTENING * ownScale(values).length()));
    }

    private static Span ownScale(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == 0) ? new Span(0, 1) : Span.of(Arrays.stream(values));
    }

    private void paintKey(Pen pen, Term term, Unit unit, Color colour, double y, double width) {
        Palette palette = session.palette();
        pen.box(colour, 0, y - 1.5, 10, 3, 1.5);
        pen.text(
                pen.fitted(term.name(), TextStyle.SMALL, width - 100),
                TextStyle.SMALL,
                palette.muted(),
                Pen.Align.LEFT,
                15,
                y);
        pen.text(Wording.value(term, unit), TextStyle.SMALL_BOLD, palette.ink(), Pen.Align.RIGHT, width, y);
    }

    private static double value(Step step, Term like) {
        for (Term term : step.terms()) {
            if (term.name().equals(like.name())) {
                return term.value();
            }
        }
        return Double.NaN;
    }
}
