package tourlens.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import tourlens.model.Problem;
import tourlens.model.Zoning;
import tourlens.ui.draw.Ink;
import tourlens.ui.draw.Lettering;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.state.Colouring;
import tourlens.ui.state.Frame;

/**
 * One picture of the map in the making: what every layer draws with.
 *
 * @param claims what no label may cover
 * @param lines what a label covers only for want of a better place
 */
record Sheet(
        Pen pen,
        Viewport view,
        Geography geography,
        MapContent content,
        Colouring colours,
        Claims claims,
        Claims lines) {
    private static final double CLIP_SLACK = 12;
    private static final double DEPOT_INSET = 20;
    // Beyond this the tour is everywhere, and noting where costs more than drawing it.
    private static final int MOST_STOPS_TO_AVOID = 500;

    Frame frame() {
        return content.frame();
    }

    Palette palette() {
        return content.palette();
    }

    Point stop(int stop) {
        return view.toScreen(geography.atlas().of(stop));
    }

    Point zone(int zone) {
        return zone == Zoning.DEPOT_ZONE
                ? depotMarker()
                : view.toScreen(geography.zones().ofZone(zone).centre());
    }

    /** Where the depot is shown: at its place, or on the edge of the view in its direction. */
    Point depotMarker() {
        Point depot = stop(Problem.DEPOT);
        List<Point> towards = view.clip(new Point(view.width() / 2, view.height() / 2), depot, -DEPOT_INSET);
        if (view.shows(depot, 0) || towards.isEmpty()) {
            return depot;
        }
        Point edge = towards.get(1);
        boolean underTools = edge.x() > view.width() - Margins.TOOLS_WIDTH - DEPOT_INSET
                && edge.y() < Margins.TOOLS_HEIGHT + DEPOT_INSET;
        boolean underLegend = edge.x() < Legend.USUAL_WIDTH && edge.y() < Legend.BOTTOM + DEPOT_INSET;
        return new Point(
                underTools ? view.width() - Margins.TOOLS_WIDTH - DEPOT_INSET : edge.x(),
                underLegend ? Legend.BOTTOM + DEPOT_INSET : edge.y());
    }

    /** The usual distance between neighbouring stops, in pixels. */
    double spacing() {
        return geography.atlas().spacing() * view.scale();
    }

    /** A drive in screen points. A straight one to a depot beyond the edge leads to its marker, where the eye can follow it. */
    List<Point> drive(int from, int to) {
        List<Point> line = geography.roads().between(from, to);
        if (line.size() == 2 && view.shows(stop(from == Problem.DEPOT ? to : from), 0)) {
            return List.of(
                    from == Problem.DEPOT ? depotMarker() : stop(from), to == Problem.DEPOT ? depotMarker() : stop(to));
        }
        return line.stream().map(view::toScreen).toList();
    }

    /** Draws a line that labels keep off where they can. */
    void track(Ink ink, List<Point> points) {
        line(ink, points);
        for (int i = 1; i < points.size() && frame().problem().size() <= MOST_STOPS_TO_AVOID; i++) {
            List<Point> part = view.clip(points.get(i - 1), points.get(i), 0);
            double length = part.isEmpty() ? 0 : part.get(0).distanceTo(part.get(1));
            for (double along = 0; along < length; along += 4) {
                lines.claim(part.get(0).towards(part.get(1), along / length), 0, 0);
            }
        }
    }

    /** Draws what is visible of a line of screen points. Dashing a line far beyond the edge would take seconds. */
    void line(Ink ink, List<Point> points) {
        List<Point> run = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            List<Point> part = view.clip(points.get(i - 1), points.get(i), CLIP_SLACK);
            if (!part.isEmpty()) {
                run.addAll(run.isEmpty() ? part : part.subList(1, 2));
            }
            if (!run.isEmpty() && (i == points.size() - 1 || !view.shows(points.get(i), CLIP_SLACK))) {
                pen.line(ink, Viewport.flat(run));
                run.clear();
            }
        }
    }

    /** An arrowhead halfway along the longest visible stretch of a line, if that is long enough to carry one. */
    void arrow(Color colour, List<Point> points, double size) {
        List<Point> longest = List.of();
        double length = 0;
        for (int i = 1; i < points.size(); i++) {
            List<Point> part = view.clip(points.get(i - 1), points.get(i), 0);
            if (!part.isEmpty() && part.get(0).distanceTo(part.get(1)) > length) {
                longest = part;
                length = part.get(0).distanceTo(part.get(1));
            }
        }
        if (length > 14 + 3 * size) {
            Point middle = longest.get(0).towards(longest.get(1), 0.5);
            double across = (longest.get(1).x() - longest.get(0).x()) / length * size;
            double down = (longest.get(1).y() - longest.get(0).y()) / length * size;
            double x = middle.x();
            double y = middle.y();
            pen.area(colour, List.of(new double[] {
                x + 1.1 * across,
                y + 1.1 * down,
                x - across - 0.85 * down,
                y - down + 0.85 * across,
                x - 0.45 * across,
                y - 0.45 * down,
                x - across + 0.85 * down,
                y - down - 0.85 * across
            }));
        }
    }

    /** Writes a word on a small plate at the first free place near a point. Returns where, if there was one. */
    Optional<Point> tag(String text, Lettering lettering, Color colour, Color plate, Point near, double reach) {
        double width = pen.width(text, lettering) + 6;
        double height = lettering.size() + 3;
        Optional<Point> place = around(near, reach)
                .filter(at -> claims.isFree(at, width, height) && lines.isFree(at, width - 4, height - 4))
                .findFirst()
                .or(() -> around(near, reach)
                        .filter(at -> claims.isFree(at, width, height))
                        .findFirst());
        place.ifPresent(at -> {
            claims.claim(at, width, height);
            pen.box(plate, at.x() - width / 2, at.y() - height / 2, width, height, 4);
            pen.text(text, lettering, colour, Pen.Align.CENTRE, at.x(), at.y());
        });
        return place;
    }

    /** The point itself, then rings of twelve ever farther from it. */
    private static Stream<Point> around(Point centre, double reach) {
        return Stream.iterate(11, i -> i / 12 * 5 <= reach, i -> i + 1).map(i -> {
            int distance = i / 12 * 5;
            double angle = i * Math.PI / 6;
            return new Point(centre.x() + 1.2 * distance * Math.sin(angle), centre.y() - distance * Math.cos(angle));
        });
    }
}
