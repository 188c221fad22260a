package tourlens.io.basemap;

/** What a feature of the base map is, in the order of drawing. */
public enum FeatureKind {
    BUILT_UP(Shape.AREA, 120, 0, 0),
    WOOD(Shape.AREA, 400, 0, 0),
    PARK(Shape.AREA, 60, 0, 0),
    SAND(Shape.AREA, 60, 0, 0),
    WATER(Shape.AREA, Double.MAX_VALUE, 0, 0),
    STREAM(Shape.LINE, 10, 3, 0.7),
    RIVER(Shape.LINE, 300, 14, 1.2),
    BUILDING(Shape.AREA, 7, 0, 0),
    PATH(Shape.LINE, 4, 1.5, 0.7),
    RAILWAY(Shape.LINE, 80, 3, 1),
    SERVICE_ROAD(Shape.LINE, 5, 4.5, 1),
    STREET(Shape.LINE, 28, 9, 1.1),
    SECONDARY_ROAD(Shape.LINE, 120, 13, 1.8),
    PRIMARY_ROAD(Shape.LINE, 500, 16, 2.4),
    MOTORWAY(Shape.LINE, Double.MAX_VALUE, 18, 2.8),
    NEIGHBOURHOOD(Shape.POINT, 14, 0, 0),
    VILLAGE(Shape.POINT, 90, 0, 0),
    TOWN(Shape.POINT, Double.MAX_VALUE, 0, 0);

    /** How a feature's points are joined. */
    public enum Shape {
        AREA,
        LINE,
        POINT
    }

    private final Shape shape;
    private final double coarsestMetresPerPixel;
    private final double widthMetres;
    private final double leastWidthPixels;

    FeatureKind(Shape shape, double coarsestMetresPerPixel, double widthMetres, double leastWidthPixels) {
        this.shape = shape;
        this.coarsestMetresPerPixel = coarsestMetresPerPixel;
        this.widthMetres = widthMetres;
        this.leastWidthPixels = leastWidthPixels;
    }

    public Shape shape() {
        return shape;
    }

    public boolean isRoad() {
        return shape == Shape.LINE && compareTo(SERVICE_ROAD) >= 0;
    }

    /** From afar, small things would only be a haze. */
    boolean showsAt(double metresPerPixel) {
        return metresPerPixel <= coarsestMetresPerPixel;
    }

    /** Wider than true to scale from afar, and narrower from close by. */
    double widthAt(double metresPerPixel) {
        return Math.max(leastWidthPixels, 0.8 * widthMetres / StrictMath.pow(metresPerPixel, 0.75));
    }
}
