package tourlens.ui.weights;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Tooltip;
import javafx.scene.paint.Color;
import javafx.util.Duration;
import tourlens.method.Parameter;
import tourlens.model.Unit;
import tourlens.ui.draw.Easel;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.Span;
import tourlens.ui.state.Figure;
import tourlens.ui.state.Session;

/** Under a slider: a bar for each stretch that gives one tour. A lower bar is a better tour, and the best is green. */
final class SweepStrip {
    // The slider's thumb keeps this far from its ends.
    private static final double INSET = 7;

    private final Session session;
    private final Sweeps sweeps;
    private final Parameter.Range range;
    private final Easel easel;
    private final Tooltip tooltip = new Tooltip();

    SweepStrip(Session session, Sweeps sweeps, Parameter.Range range) {
        this.session = session;
        this.sweeps = sweeps;
        this.range = range;
        easel = new Easel("strip-" + range.name(), "Where " + range.label() + " changes the tour", this::paint);
        easel.setPrefHeight(13);
        easel.setMinHeight(13);
        easel.setOnMouseMoved(event -> probeAt(event.getX()).ifPresent(this::explain));
        easel.setOnMouseClicked(event -> probeAt(event.getX()).ifPresent(probe -> session.solving()
                .set(session.solving()
                        .recipe()
                        .get()
                        .settings()
                        .with(range, probe.settings().of(range)))));
        tooltip.setShowDelay(Duration.millis(200));
        Tooltip.install(easel, tooltip);
    }

    Easel node() {
        return easel;
    }

    private List<Probe> probes() {
        return sweeps.byParameter().get().getOrDefault(range.name(), List.of());
    }

    private Optional<Probe> probeAt(double x) {
        return probes().stream().min(Comparator.comparingDouble(probe -> Math.abs(x(probe) - x)));
    }

    private double x(Probe probe) {
        return INSET
                + (easel.getWidth() - 2 * INSET)
                        * new Span(range.least(), range.most())
                                .share(probe.settings().of(range));
    }

    private void explain(Probe probe) {
        session.solving().result().get().ifPresent(result -> {
            Figure figure = Figure.leading(result);
            Unit unit = result.problem().unit();
            tooltip.setText("At " + range.format(probe.settings().of(range)) + ": " + figure.label(unit) + " "
                    + figure.text(probe.measure(), unit) + "\nEach bar is one tour; lower is better, green is best.");
        });
    }

    private void paint(Pen pen, double width, double height) {
        sweeps.noteSeen();
        Palette palette = session.palette();
        List<Probe> probes = probes();
        Span measures = Span.of(sweeps.byParameter().get().values().stream()
                .flatMap(List::stream)
                .mapToDouble(Probe::measure));
        Span own = Span.of(probes.stream().mapToDouble(Probe::measure));
        int first = 0;
        for (int next = 1; next <= probes.size(); next++) {
            Probe probe = probes.get(first);
            if (next == probes.size() || !probes.get(next).plan().equals(probe.plan())) {
                double left = first == 0 ? x(probe) : (x(probes.get(first - 1)) + x(probe)) / 2 + 0.75;
                double right = next == probes.size()
                        ? x(probes.get(next - 1))
                        : (x(probes.get(next - 1)) + x(probes.get(next))) / 2 - 0.75;
                double bar = Double.isNaN(probe.measure())
                        ? 0
                        : Math.rint(3 + (height - 3) * measures.share(probe.measure()));
                Color colour = probe.measure() <= own.from() ? palette.good() : palette.faint();
                pen.box(
                        Palette.fade(colour, sweeps.current().get() ? 0.85 : 0.5),
                        left,
                        height - bar,
                        right - left,
                        bar,
                        1);
                first = next;
            }
        }
    }
}
