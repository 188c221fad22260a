package tourlens.model;

/** A place: longitude ({@code x}) and latitude ({@code y}) in degrees on the earth, or any unit on a plane. */
public record Position(double x, double y) {
    private static final double EARTH_RADIUS_METRES = 6_371_000;

    public static Position ofLatLng(double latitude, double longitude) {
        return new Position(longitude, latitude);
    }

    /** The great-circle distance between two places on the earth. */
    public double metresTo(Position other) {
        double north = Math.sin(Math.toRadians(other.y - y) / 2);
        double east = Math.sin(Math.toRadians(other.x - x) / 2);
        double haversine =
                north * north + Math.cos(Math.toRadians(y)) * Math.cos(Math.toRadians(other.y)) * east * east;
        return 2 * EARTH_RADIUS_METRES * Math.asin(Math.sqrt(Math.min(1, haversine)));
    }

    /** The straight-line distance between two places on a plane. */
    public double distanceTo(Position other) {
        double across = other.x - x;
        double up = other.y - y;
        return Math.sqrt(across * across + up * up);
    }
}
