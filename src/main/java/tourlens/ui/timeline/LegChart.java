package tourlens.ui.timeline;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tourlens.method.Mark;
import tourlens.model.Problem;
import tourlens.model.TravelTimes;
import tourlens.model.Visit;
import tourlens.ui.draw.LineStyle;
import tourlens.ui.draw.Painter;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.Plot;
import tourlens.ui.draw.Span;
import tourlens.ui.draw.TextStyle;
import tourlens.ui.plan.PlanSnapshot;
import tourlens.ui.plan.Wording;

/** The leg to one stop by the hour of departure: its true time, and the one that the method fitted. */
record LegChart(PlanSnapshot snapshot, int stop, Palette palette) implements Painter {
    @Override
    public void paint(Pen pen, double width, double height) {
        Optional<Visit> selected = snapshot.visitTo(stop);
        if (selected.isEmpty()) {
            Plot.paintHint(pen, palette, "Select a stop to see the drive to it by the hour.", width, height);
            return;
        }
        Visit visit = selected.get();
        Problem problem = snapshot.problem();
        Span hours = new Span(0, Math.max(HourPlot.DAY.to(), visit.arrive()));
        double[] times = IntStream.rangeClosed(0, 192)
                .mapToDouble(i -> hours.at(i / 192.0))
                .toArray();
        Function<TravelTimes, double[]> curve = travel -> Arrays.stream(times)
                .map(time -> travel.between(visit.from(), visit.stop(), time))
                .toArray();
        double[] actual = curve.apply(problem.travel());
        double[] fitted = snapshot.marks(Mark.Fitted.class).stream()
                .findFirst()
                .map(mark -> curve.apply(mark.travel()))
                .orElse(new double[0]);
        Plot plot = HourPlot.of(
                DoubleStream.concat(Arrays.stream(actual), Arrays.stream(fitted))
                        .toArray(),
                hours,
                width,
                height);
        plot.paintAxes(
                pen,
                palette,
                new Plot.Scale(problem.unit(), snapshot.clock()::timeOfDay),
                Plot.Scale.durations(problem.unit()));
        plot.paintCurve(pen, LineStyle.solid(palette.accent(), 2), times, actual);
        pen.ring(LineStyle.solid(palette.ink(), 2), plot.x(visit.depart()), plot.y(visit.drive()), 4);
        String name = pen.fitted(
                Wording.stop(problem, visit.from()) + " → " + Wording.stop(problem, visit.stop()),
                TextStyle.SMALL_BOLD,
                width - 150);
        double next = 24 + pen.width(name, TextStyle.SMALL_BOLD);
        HourPlot.title(pen, name, palette.ink(), 10);
        HourPlot.title(pen, "— true", palette.accent(), next);
        if (fitted.length > 0) {
            plot.paintCurve(pen, LineStyle.dashed(palette.reference(), 1.75), times, fitted);
            HourPlot.title(pen, "- - fitted", palette.reference(), next + 48);
        }
    }
}
