package tourlens.ui.map.geometry;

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
}
