package tourlens.io.table.stops;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tourlens.io.file.Excerpt;
import tourlens.io.file.Limits;
import tourlens.io.table.Field;
import tourlens.io.table.NumberParser;
import tourlens.io.table.Row;
import tourlens.io.table.Sheet;
import tourlens.io.table.Warnings;
import tourlens.model.Position;
import tourlens.model.Surface;

/** Reads the stops' positions, and catches the mistakes that people make with them. */
record PositionReader(Sheet sheet, Columns columns) {
    private static final String PART = "(\\d{1,3}(?:[.,]\\d++)?)";
    private static final Pattern ANGLE = Pattern.compile("(?i)([NSEW+−-]?) *+" + PART + " *+(?:[°º] *+(?:" + PART
            + " *+['′’] *+(?:" + PART + " *+(?:[\"″”]|'')?)?)?)? *+([NSEW]?)");
    private static final List<Pattern> BETWEEN =
            Stream.of(";", ", ", ",", "(?<=[NS]) ", " ").map(Pattern::compile).toList();
    private static final double FAR_METRES = 500_000;
    private static final double ODD_METRES = 30_000;
    private static final Position NULL_ISLAND = new Position(0, 0);

    Surface surface() {
        if (columns.has(Field.PLANE_X) && columns.has(Field.PLANE_Y)) {
            return Surface.PLANE;
        }
        boolean named = (columns.has(Field.LAT) && columns.has(Field.LNG)) || columns.has(Field.LAT_LNG);
        return named
                        && columns.cells(Field.LAT, Field.LNG, Field.LAT_LNG)
                                .findAny()
                                .isPresent()
                ? Surface.EARTH
                : Surface.NONE;
    }

    /** Null if the row has none. */
    @Nullable
    Position in(Row row, Surface surface) {
        if (surface == Surface.NONE || isBlank(row)) {
            return null;
        }
        if (surface == Surface.PLANE) {
            return new Position(onPlane(row, Field.PLANE_X), onPlane(row, Field.PLANE_Y));
        }
        Position position = columns.has(Field.LAT_LNG)
                ? pair(row)
                : Position.ofLatLng(angle(row, Field.LAT, "NS"), angle(row, Field.LNG, "EW"));
        if (Math.abs(position.y()) > 90 || Math.abs(position.x()) > 180) {
            boolean swapped = Math.abs(position.y()) <= 180 && Math.abs(position.x()) <= 90;
            throw sheet.fault(
                    row,
                    describe(position) + " is not on the earth. "
                            + (swapped
                                    ? "Latitude and longitude look swapped."
                                    : "Give degrees, such as 48.137 and 11.575, or head the columns plane_x and"
                                            + " plane_y."));
        }
        return position;
    }

    boolean isBlank(Row row) {
        return Stream.of(Field.LAT, Field.LNG, Field.LAT_LNG, Field.PLANE_X, Field.PLANE_Y)
                .allMatch(field -> columns.cell(row, field).isEmpty());
    }

    /** Compares each of a route's places on the earth with where most of them lie. */
    void check(List<Row> rows, List<Position> places, Warnings warnings) {
        List<Position> real = places.stream().filter(place -> !isZero(place)).toList();
        Position centre = real.isEmpty() ? NULL_ISLAND : centreOf(real);
        double spread = real.isEmpty() ? 0 : median(real, centre::metresTo);
        for (int stop = 0; stop < places.size(); stop++) {
            Row row = rows.get(stop);
            Position place = places.get(stop);
            double away = centre.metresTo(place);
            if (isZero(place) && (real.isEmpty() || away > FAR_METRES)) {
                throw sheet.fault(
                        row,
                        "the stop lies at 0, 0, in the Atlantic, which usually means that its address"
                                + " was not found. Give its coordinates, or remove it.");
            }
            if (away < ODD_METRES || away < 10 * spread) {
                continue;
            }
            String distance = describe(place) + " is " + Math.round(away / 1000) + " km from the other stops.";
            boolean swapped = centre.metresTo(new Position(place.y(), place.x())) < away / 10;
            if (swapped && away > FAR_METRES) {
                throw sheet.fault(row, distance + " Latitude and longitude look swapped.");
            }
            if (swapped || away > FAR_METRES) {
                warnings.add(
                        "far",
                        () -> sheet.place(row.number()) + ": " + distance
                                + (swapped
                                        ? " Latitude and longitude may be swapped."
                                        : " Check the digits and the signs."));
            }
        }
    }

    private static boolean isZero(Position place) {
        return place.x() == 0 && place.y() == 0;
    }

    /** One of the places, since the medians alone may lie between two groups. */
    private static Position centreOf(List<Position> places) {
        Position medians = new Position(median(places, Position::x), median(places, Position::y));
        return Collections.min(places, Comparator.comparingDouble(medians::metresTo));
    }

    private static double median(List<Position> places, ToDoubleFunction<Position> figure) {
        return places.stream().mapToDouble(figure).sorted().toArray()[(places.size() - 1) / 2];
    }

    private static String describe(Position place) {
        return "latitude " + place.y() + ", longitude " + place.x();
    }

    private double onPlane(Row row, Field field) {
        double value = NumberParser.ungrouped(columns.cell(row, field));
        if (!(Math.abs(value) <= Limits.LARGEST_VALUE)) {
            throw columns.fault(row, field, "is not a coordinate.");
        }
        return value;
    }

    private double angle(Row row, Field field, String sides) {
        String cell = columns.cell(row, field);
        if (cell.isEmpty()) {
            throw sheet.fault(
                    row,
                    "there is nothing under " + Excerpt.quoted(columns.heading(field)) + ". Give both coordinates.");
        }
        double degrees = degrees(cell, sides);
        if (Double.isNaN(degrees)) {
            throw columns.fault(
                    row,
                    field,
                    "is not a " + (field == Field.LAT ? "latitude" : "longitude") + ". Give degrees, such as 48.137.");
        }
        return degrees;
    }

    private Position pair(Row row) {
        String cell = columns.cell(row, Field.LAT_LNG).replaceAll("^[(\\[]|[)\\]]$", "");
        return BETWEEN.stream()
                .map(between -> between.split(cell, 3))
                .filter(parts -> parts.length == 2)
                .map(parts -> Position.ofLatLng(degrees(parts[0].strip(), "NS"), degrees(parts[1].strip(), "EW")))
                .filter(place -> !Double.isNaN(place.x() + place.y()) && !cell.matches("-?\\d+,\\d+"))
                .findFirst()
                .orElseThrow(() -> columns.fault(
                        row, Field.LAT_LNG, "is not a latitude and a longitude, such as 48.137, 11.575."));
    }

    /** Reads "-11.5", "11.5° W" or "11°30'00"W"; {@code sides} are the letters of the positive and the negative one. */
    private static double degrees(String text, String sides) {
        double plain = NumberParser.ungrouped(text);
        Matcher angle = ANGLE.matcher(text);
        if (!Double.isNaN(plain) || !angle.matches()) {
            return plain;
        }
        String side = (angle.group(1) + angle.group(5)).toUpperCase(Locale.ROOT);
        double minutes = angle.group(3) == null ? 0 : NumberParser.ungrouped(angle.group(3));
        double seconds = angle.group(4) == null ? 0 : NumberParser.ungrouped(angle.group(4));
        if (side.length() > 1 || !(sides + "+-−").contains(side) || minutes >= 60 || seconds > 60) {
            return Double.NaN;
        }
        double size = NumberParser.ungrouped(angle.group(2)) + minutes / 60 + seconds / 3600;
        return side.isEmpty() || side.equals("+") || sides.startsWith(side) ? size : -size;
    }
}
