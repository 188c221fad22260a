package tourlens.io.export;

import tourlens.model.Position;

/** Metres east and north of a place on the earth, true to scale across a town. */
public record LocalPlane(Position origin) {
    private static final double METRES_PER_DEGREE = 111_195;

    public Position flatten(Position place) {
        double east = Math.IEEEremainder(place.x() - origin.x(), 360);
        return new Position(east * metresPerDegreeEast(), (place.y() - origin.y()) * METRES_PER_DEGREE);
    }

    Position onEarth(Position flat) {
        return new Position(origin.x() + flat.x() / metresPerDegreeEast(), origin.y() + flat.y() / METRES_PER_DEGREE);
    }

    private double metresPerDegreeEast() {
        return METRES_PER_DEGREE * Math.max(0.01, StrictMath.cos(Math.toRadians(origin.y())));
    }
}
