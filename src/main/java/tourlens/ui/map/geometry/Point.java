package tourlens.ui.map.geometry;

import java.util.ArrayList;
import java.util.List;

/** A place on the map's own plane or on the screen; y grows downwards on both. */
public record Point(double x, double y) {

    public double distanceTo(Point other) {
        return Math.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
    }

    public Point towards(Point other, double share) {
        return new Point(x + share * (other.x - x), y + share * (other.y - y));
    }

    /** The distance to the nearest point of a segment. */
    public double distanceTo(Point from, Point to) {
        double length = from.distanceTo(to);
        double along =
                length == 0 ? 0 : ((x - from.x) * (to.x - from.x) + (y - from.y) * (to.y - from.y)) / (length * length);
        return distanceTo(from.towards(to, Math.max(0, Math.min(1, along))));
    }

    /** The start of a line, up to a share of its length. It has at least two points. */
    public static List<Point> firstPart(List<Point> line, double share) {
        double left = 0;
        for (int i = 1; i < line.size(); i++) {
            left += share * line.get(i - 1).distanceTo(line.get(i));
        }
        List<Point> part = new ArrayList<>(List.of(line.get(0)));
        for (int i = 1; i < line.size(); i++) {
            double length = line.get(i - 1).distanceTo(line.get(i));
            if (left < length) {
                part.add(line.get(i - 1).towards(line.get(i), left / length));
                break;
            }
            part.add(line.get(i));
            left -= length;
        }
        return part;
    }
}
