package tourlens.ui.timeline;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.scene.Cursor;
import javafx.scene.layout.HBox;
import javafx.scene.paint.Color;
import tourlens.method.Mark;
import tourlens.method.Parameter;
import tourlens.method.Result;
import tourlens.model.Problem;
import tourlens.model.Schedule;
import tourlens.model.TravelTimes;
import tourlens.model.Unit;
import tourlens.model.Visit;
import tourlens.study.Conditions;
import tourlens.ui.draw.Controls;
import tourlens.ui.draw.Easel;
import tourlens.ui.draw.Ink;
import tourlens.ui.draw.Lettering;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.Plot;
import tourlens.ui.draw.Span;
import tourlens.ui.state.Activities;
import tourlens.ui.state.Frame;
import tourlens.ui.state.Session;
import tourlens.ui.state.Wording;

/** How the hour matters: the tour's duration against its departure, and the curve of the drive to the selected stop. */
public final class TrafficView extends HBox {
    private static final Span DAY = new Span(0, 86_400);
    private static final double SAMPLE_SECONDS = 900;

    private final Session session;
    private final Activities.Slot slot;
    private final Easel byDeparture =
            new Easel("departures", "Tour duration against departure time", this::paintDepartures);
    private final double[] departures = DoubleStream.iterate(0, time -> time < DAY.to(), time -> time + SAMPLE_SECONDS)
            .toArray();
    private double[] durations = {};

    public TrafficView(Session session) {
        this.session = session;
        this.slot = session.activities().slot();
        Easel byArc = new Easel("arc-curves", "Travel time of the selected drive against the hour", this::paintArc)
                .repaintingOn(
                        session.player().frame(),
                        session.focus().selected(),
                        session.settings().palette());
        byDeparture.repaintingOn(session.settings().palette());
        byDeparture.setCursor(Cursor.HAND);
        byDeparture.setOnMouseClicked(
                event -> depart(plot(durations, DAY, byDeparture.getWidth(), byDeparture.getHeight())
                        .valueAt(event.getX())));
        session.solving().result().subscribe((before, now) -> measure());
        visibleProperty().subscribe(visible -> measure());
        getChildren().addAll(Controls.growing(byDeparture), Controls.growing(byArc));
    }

    private void measure() {
        Optional<Result> result = session.solving().result().get().filter(any -> isVisible());
        if (result.isEmpty()) {
            slot.cancel();
            durations = new double[0];
            byDeparture.repaint();
            return;
        }
        slot.runQuietly(
                activity -> Arrays.stream(departures)
                        .map(time -> Schedule.of(
                                        result.get().problem().withDeparture(time),
                                        result.get().plan())
                                .finish())
                        .toArray(),
                measured -> {
                    durations = measured;
                    byDeparture.repaint();
                });
    }

    private void depart(double time) {
        double rounded =
                Math.max(0, Math.min(DAY.to() - SAMPLE_SECONDS, SAMPLE_SECONDS * Math.rint(time / SAMPLE_SECONDS)));
        for (Parameter parameter : session.solving().parameters()) {
            if (parameter instanceof Parameter.Range range && range.name().equals(Conditions.DEPARTURE)) {
                session.solving()
                        .set(session.solving().recipe().get().settings().with(range, rounded));
            }
        }
    }

    private static Plot plot(double[] values, Span across, double width, double height) {
        return new Plot(across, Span.of(Arrays.stream(values)).padded(0.12), 78, 28, width - 112, height - 52);
    }

    private void paintDepartures(Pen pen, double width, double height) {
        Palette palette = session.palette();
        Optional<Result> result = session.solving().result().get();
        if (durations.length == 0 || result.isEmpty()) {
            Plot.paintHint(pen, palette, "Waiting for a tour.", width, height);
            return;
        }
        Unit unit = result.get().problem().unit();
        Plot plot = plot(durations, DAY, width, height);
        plot.paintAxes(pen, palette, Plot.Scale.moments(unit), Plot.Scale.durations(unit));
        plot.paintCurve(pen, Ink.solid(palette.accent(), 2), departures, durations);
        // Nights are flat, so of the hours that are equally good, the nearest to the present departure counts.
        double least = Arrays.stream(durations).min().orElseThrow();
        int best = IntStream.range(0, durations.length)
                .filter(i -> durations[i] < least + 1)
                .boxed()
                .min(Comparator.comparingDouble(
                        i -> Math.abs(departures[i] - result.get().problem().departure())))
                .orElseThrow();
        pen.disc(palette.good(), plot.x(departures[best]), plot.y(durations[best]), 4.5);
        pen.ring(
                Ink.solid(palette.ink(), 2),
                plot.x(result.get().problem().departure()),
                plot.y(result.get().figures().finish()),
                4);
        title(pen, "This tour by departure", palette.ink(), 10);
        title(
                pen,
                "● best " + unit.moment(departures[best]) + ", " + unit.duration(durations[best]),
                palette.good(),
                148);
    }

    private void paintArc(Pen pen, double width, double height) {
        Palette palette = session.palette();
        Frame frame = session.player().frame().get();
        Optional<Visit> selected = frame.visitTo(session.focus().selected().get());
        if (selected.isEmpty()) {
            Plot.paintHint(pen, palette, "Select a stop to see the drive to it by the hour.", width, height);
            return;
        }
        Visit visit = selected.get();
        Problem problem = frame.problem();
        Span hours = new Span(0, Math.max(DAY.to(), visit.arrive()));
        double[] times = IntStream.rangeClosed(0, 192)
                .mapToDouble(i -> hours.at(i / 192.0))
                .toArray();
        Function<TravelTimes, double[]> curve = travel -> Arrays.stream(times)
                .map(time -> travel.between(visit.from(), visit.stop(), time))
                .toArray();
        double[] actual = curve.apply(problem.travel());
        double[] fitted = frame.marks(Mark.Fitted.class).stream()
                .findFirst()
                .map(mark -> curve.apply(mark.travel()))
                .orElse(new double[0]);
        Plot plot = plot(
                DoubleStream.concat(Arrays.stream(actual), Arrays.stream(fitted))
                        .toArray(),
                hours,
                width,
                height);
        plot.paintAxes(pen, palette, Plot.Scale.moments(problem.unit()), Plot.Scale.durations(problem.unit()));
        plot.paintCurve(pen, Ink.solid(palette.accent(), 2), times, actual);
        pen.ring(Ink.solid(palette.ink(), 2), plot.x(visit.depart()), plot.y(visit.drive()), 4);
        String name = pen.fitted(
                Wording.stop(problem, visit.from()) + " → " + Wording.stop(problem, visit.stop()),
                Lettering.SMALL_BOLD,
                width - 150);
        double next = 24 + pen.width(name, Lettering.SMALL_BOLD);
        title(pen, name, palette.ink(), 10);
        title(pen, "— true", palette.accent(), next);
        if (fitted.length > 0) {
            plot.paintCurve(pen, Ink.dashed(palette.rival(), 1.75), times, fitted);
            title(pen, "- - fitted", palette.rival(), next + 48);
        }
    }

    private static void title(Pen pen, String text, Color colour, double x) {
        pen.text(text, Lettering.SMALL_BOLD, colour, Pen.Align.LEFT, x, 13);
    }
}
