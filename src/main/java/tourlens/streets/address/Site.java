package tourlens.streets.address;

import tourlens.model.Position;

/**
 * A house, or a point of a street's line.
 *
 * @param number as the map writes it; empty for a point of the line
 * @param interpolated whether it comes from an interpolation line, and was not mapped itself
 * @param district the part of the town, or the nearest named place where the town is not known
 */
record Site(String number, Position position, boolean interpolated, String postcode, String town, String district) {

    static Site onLine(Position position) {
        return new Site("", position, false, "", "", "");
    }

    boolean isHouse() {
        return !number.isEmpty();
    }

    double metresTo(Site other) {
        return position.metresTo(other.position);
    }

    Site in(String newPostcode, String newTown, String newDistrict) {
        return new Site(number, position, interpolated, newPostcode, newTown, newDistrict);
    }
}
