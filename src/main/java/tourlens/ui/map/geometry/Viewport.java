package tourlens.ui.map.geometry;

import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * The one transform between the map's plane and the screen, for tiles, overlays and clicks alike.
 *
 * @param scale screen pixels for each unit of the plane
 * @param margin how many pixels beyond each edge of the screen are drawn too, so that the picture can be panned
 */
public record Viewport(Point centre, double scale, double width, double height, double margin) {
    private static final double MARGIN = 20;
    private static final double LEGEND = 16;

    public Viewport(Point centre, double scale, double width, double height) {
        this(centre, scale, width, height, 0);
    }

    public static Viewport fitting(Envelope box, double width, double height) {
        double margin = Math.min(MARGIN + 0.02 * Math.min(width, height), Math.min(width, height) / 4);
        double legend = Math.min(LEGEND, height / 4);
        double scale =
                Math.min((width - 2 * margin) / box.getWidth(), (height - 2 * margin - legend) / box.getHeight());
        return new Viewport(
                        new Point(box.centre().x, box.centre().y), Math.max(Double.MIN_NORMAL, scale), width, height)
                .panned(0, legend / 2);
    }

    public Point toScreen(Point point) {
        return new Point(width / 2 + (point.x() - centre.x()) * scale, height / 2 + (point.y() - centre.y()) * scale);
    }

    public Point toMap(Point screen) {
        return new Point(centre.x() + (screen.x() - width / 2) / scale, centre.y() + (screen.y() - height / 2) / scale);
    }

    public double[] toScreen(List<Point> line) {
        return flat(line.stream().map(this::toScreen).toList());
    }

    public static double[] flat(List<Point> line) {
        double[] points = new double[2 * line.size()];
        for (int i = 0; i < line.size(); i++) {
            points[2 * i] = line.get(i).x();
            points[2 * i + 1] = line.get(i).y();
        }
        return points;
    }

    /** Whether a screen point lies inside, or at most {@code slack} outside. */
    public boolean shows(Point screen, double slack) {
        double out = margin + slack;
        return screen.x() >= -out && screen.y() >= -out && screen.x() <= width + out && screen.y() <= height + out;
    }

    /** The part of a screen segment that {@link #shows} accepts: two points, or none. */
    public List<Point> clip(Point from, Point to, double slack) {
        double enter = 0;
        double leave = 1;
        double[] headings = {from.x() - to.x(), to.x() - from.x(), from.y() - to.y(), to.y() - from.y()};
        double out = margin + slack;
        double[] rooms = {from.x() + out, width + out - from.x(), from.y() + out, height + out - from.y()};
        for (int side = 0; side < 4; side++) {
            if (headings[side] < 0) {
                enter = Math.max(enter, rooms[side] / headings[side]);
            } else if (headings[side] > 0) {
                leave = Math.min(leave, rooms[side] / headings[side]);
            } else if (rooms[side] < 0) {
                return List.of();
            }
        }
        return enter > leave ? List.of() : List.of(from.towards(to, enter), from.towards(to, leave));
    }

    public Viewport panned(double right, double down) {
        return new Viewport(toMap(new Point(width / 2 - right, height / 2 - down)), scale, width, height);
    }

    /** Keeps what lies under the screen point there. */
    public Viewport zoomed(double factor, Point at) {
        return new Viewport(toMap(at).towards(centre, 1 / factor), scale * factor, width, height);
    }

    public Viewport resized(double newWidth, double newHeight) {
        return new Viewport(centre, scale, newWidth, newHeight);
    }

    public Viewport withMargin(double pixels) {
        return new Viewport(centre, scale, width, height, pixels);
    }

    /** The part of the plane that is drawn. */
    public Envelope bounds() {
        Point first = toMap(new Point(-margin, -margin));
        Point last = toMap(new Point(width + margin, height + margin));
        return new Envelope(first.x(), last.x(), first.y(), last.y());
    }
}
