package tourlens.ui.routes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javafx.scene.Cursor;
import tourlens.model.RouteSummary;
import tourlens.model.Unit;
import tourlens.model.Words;
import tourlens.ui.draw.Easel;
import tourlens.ui.draw.Lettering;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.Plot;
import tourlens.ui.draw.Span;
import tourlens.ui.state.Figure;
import tourlens.ui.state.Session;

/** The scores of each subset of routes, like Figure 2 of Dao et al. A click on a bar lists its routes. */
final class ScoreHistogram {
    private static final int MOST_BINS = 30;

    private final Session session;
    private final RouteList routes;
    private final Easel easel;

    ScoreHistogram(Session session, RouteList routes) {
        this.session = session;
        this.routes = routes;
        easel = new Easel("histogram", "Histogram of scores by number of super-zones", this::paint)
                .repaintingOn(
                        routes.verdicts(), routes.bin(), session.settings().palette());
        easel.setPrefHeight(170);
        easel.setMinHeight(170);
        easel.setOnMouseClicked(event -> routes.bin()
                .set(binAt(event.getX()).filter(bin -> !routes.bin().get().equals(Optional.of(bin)))));
        easel.setOnMouseMoved(event -> easel.setCursor(binAt(event.getX()).isPresent() ? Cursor.HAND : Cursor.DEFAULT));
    }

    Easel node() {
        return easel;
    }

    private double[] scores(int subset) {
        return routes.all().stream()
                .filter(route -> RouteList.subsetOf(route) == subset)
                .mapToDouble(route -> routes.verdict(route).score())
                .filter(Double::isFinite)
                .toArray();
    }

    private double worst() {
        return routes.verdicts().get().values().stream()
                .mapToDouble(RouteList.Verdict::score)
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
    }

    private List<RouteList.Bin> bins(int subset) {
        double width = Span.roundUp(Math.max(0.01, worst()) / MOST_BINS);
        return IntStream.rangeClosed(0, (int) (worst() / width) + 1)
                .mapToObj(i -> new RouteList.Bin(subset, new Span(i * width, (i + 1) * width)))
                .toList();
    }

    private static long count(double[] scores, RouteList.Bin bin) {
        return Arrays.stream(scores)
                .filter(score ->
                        score >= bin.scores().from() && score < bin.scores().to())
                .count();
    }

    private Plot plot(int subset, List<RouteList.Bin> bins, double[] scores) {
        double each = easel.getWidth() / RouteList.SUBSETS.size();
        long tallest = bins.stream().mapToLong(bin -> count(scores, bin)).max().orElse(0);
        return new Plot(
                new Span(0, bins.get(bins.size() - 1).scores().to()),
                new Span(0, Math.max(1, tallest)),
                subset * each + 42,
                48,
                each - 58,
                easel.getHeight() - 74);
    }

    private Optional<RouteList.Bin> binAt(double x) {
        int subset = (int) (x / easel.getWidth() * RouteList.SUBSETS.size());
        if (Double.isNaN(worst())) {
            return Optional.empty();
        }
        double[] scores = scores(subset);
        List<RouteList.Bin> bins = bins(subset);
        double score = plot(subset, bins, scores).valueAt(x);
        return bins.stream()
                .filter(bin ->
                        score >= bin.scores().from() && score < bin.scores().to() && count(scores, bin) > 0)
                .findFirst();
    }

    private void paint(Pen pen, double width, double height) {
        Palette palette = session.palette();
        if (Double.isNaN(worst())) {
            boolean driven = routes.all().stream().anyMatch(RouteSummary::driven);
            Plot.paintHint(
                    pen,
                    palette,
                    driven
                            ? "Solve all routes to see how their scores are spread."
                            : "Scores need the drivers' orders, which this input lacks.",
                    width,
                    height);
            return;
        }
        for (int subset = 0; subset < RouteList.SUBSETS.size(); subset++) {
            double[] scores = scores(subset);
            List<RouteList.Bin> bins = bins(subset);
            Plot plot = plot(subset, bins, scores);
            OptionalDouble mean = Arrays.stream(scores).average();
            pen.text(
                    RouteList.SUBSETS.get(subset),
                    Lettering.SMALL_BOLD,
                    palette.ink(),
                    Pen.Align.LEFT,
                    plot.left(),
                    15);
            pen.text(
                    Words.count(scores.length, "route")
                            + (mean.isPresent() ? ", mean " + Figure.SCORE.text(mean.getAsDouble(), Unit.PLAIN) : ""),
                    Lettering.SMALL,
                    palette.muted(),
                    Pen.Align.LEFT,
                    plot.left(),
                    31);
            plot.paintAxes(pen, palette, Plot.Scale.NUMBERS, Plot.Scale.COUNTS);
            for (RouteList.Bin bin : bins) {
                long count = count(scores, bin);
                // The few worst routes are the ones to find, so even one has a bar that can be seen.
                double bar = count == 0 ? 0 : Math.max(3, plot.bottom() - plot.y((double) count));
                double strength =
                        routes.bin().get().filter(chosen -> !chosen.equals(bin)).isPresent() ? 0.3 : 1;
                double left = plot.x(bin.scores().from());
                pen.box(
                        Palette.fade(palette.accent(), strength),
                        left + 0.5,
                        plot.bottom() - bar,
                        plot.x(bin.scores().to()) - left - 1,
                        bar,
                        0);
            }
        }
    }
}
