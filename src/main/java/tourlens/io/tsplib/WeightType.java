package tourlens.io.tsplib;

import tourlens.model.Position;

/** The values of {@code EDGE_WEIGHT_TYPE} that are read, with their distances as TSPLIB95 defines them. */
enum WeightType {
    EXPLICIT,
    EUC_2D,
    EUC_3D,
    EXACT_2D,
    FLOOR_2D,
    CEIL_2D,
    MAN_2D,
    MAN_3D,
    MAX_2D,
    MAX_3D,
    ATT,
    GEO;

    // The published optima depend on exactly these digits.
    private static final double HALF_TURN = 3.141592;
    private static final double EARTH_RADIUS_KM = 6378.388;

    int axes() {
        return this == EUC_3D || this == MAN_3D || this == MAX_3D ? 3 : 2;
    }

    /** Before any rounding to the nearest integer. */
    double between(double[] from, double[] to) {
        double x = Math.abs(from[0] - to[0]);
        double y = Math.abs(from[1] - to[1]);
        double z = from.length > 2 ? Math.abs(from[2] - to[2]) : 0;
        return switch (this) {
            case EUC_2D, EUC_3D, EXACT_2D -> Math.sqrt(x * x + y * y + z * z);
            case FLOOR_2D -> Math.floor(Math.sqrt(x * x + y * y));
            case CEIL_2D -> Math.ceil(Math.sqrt(x * x + y * y));
            case MAN_2D, MAN_3D -> x + y + z;
            case MAX_2D, MAX_3D -> Math.max(x, Math.max(y, z));
            case ATT -> Math.ceil(Math.sqrt((x * x + y * y) / 10));
            case GEO -> kilometres(from, to);
            case EXPLICIT -> throw new IllegalStateException("Explicit weights are not computed");
        };
    }

    static Position onEarth(double[] coordinates) {
        return Position.ofLatLng(degrees(coordinates[0]), degrees(coordinates[1]));
    }

    private static double kilometres(double[] from, double[] to) {
        double longitudes = Math.cos(radians(from[1]) - radians(to[1]));
        double difference = Math.cos(radians(from[0]) - radians(to[0]));
        double sum = Math.cos(radians(from[0]) + radians(to[0]));
        double cosine = ((1 + longitudes) * difference - (1 - longitudes) * sum) / 2;
        return Math.floor(EARTH_RADIUS_KM * Math.acos(Math.max(-1, Math.min(1, cosine))) + 1);
    }

    private static double radians(double coordinate) {
        return HALF_TURN * degrees(coordinate) / 180;
    }

    /** The digits after the point are minutes. */
    private static double degrees(double coordinate) {
        double whole = (double) (long) coordinate;
        return whole + 5 * (coordinate - whole) / 3;
    }
}
