package tourlens.io.table.stops;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tourlens.io.file.Excerpt;
import tourlens.io.table.AmbiguousValueException;
import tourlens.io.table.Answers;
import tourlens.io.table.Field;
import tourlens.io.table.NumberParser;
import tourlens.io.table.Row;
import tourlens.io.table.Sheet;
import tourlens.io.table.TableSize;
import tourlens.io.table.Warnings;
import tourlens.model.BadInputException;
import tourlens.model.Provenance;
import tourlens.model.RouteSummary;
import tourlens.model.Surface;

/** A sheet of stops, split into its routes. Only the rows are held; a route's stops are made when it is asked for. */
final class StopTable {
    /** A sum of latitudes lies at least this far from the latitude above it. */
    private static final double LEAP_DEGREES = 5;

    private final Sheet sheet;
    private final Columns columns;
    private final RouteReader reader;
    private final Map<String, List<Row>> routes = new LinkedHashMap<>();
    private final Warnings remarks = new Warnings();

    /** A table without a column of routes holds one, which is called {@code name}. */
    StopTable(Sheet sheet, String name, Answers answers, boolean travelGiven) {
        Header header = Header.of(sheet, answers);
        List<Row> rows = rowsBelow(sheet, header);
        this.sheet = sheet;
        this.columns = new Columns(sheet, header.headings(), rows, answers);
        PositionReader coordinates = new PositionReader(sheet, columns);
        checkEnough(coordinates.surface(), travelGiven);
        this.reader = new RouteReader(sheet, columns, answers, travelGiven);
        sheet.warnings().forEach(remarks::add);
        group(withoutNotes(rows, header, coordinates), name, header);
        if (routes.isEmpty()) {
            throw noStops(sheet);
        }
        noteColumns();
    }

    /** Reads every route once, so that faults and questions come up on opening. One faulty route of many is listed. */
    List<RouteSummary> summaries() {
        List<RouteSummary> summaries = new ArrayList<>();
        BadInputException firstFault = null;
        boolean anySound = false;
        for (Map.Entry<String, List<Row>> route : routes.entrySet()) {
            try {
                summaries.add(route(route.getKey()).summary());
                anySound = true;
            } catch (AmbiguousValueException question) {
                throw question;
            } catch (BadInputException fault) {
                firstFault = firstFault == null ? fault : firstFault;
                summaries.add(new RouteSummary(
                        route.getKey(), Provenance.UNKNOWN, route.getValue().size(), 0, false));
            }
        }
        if (firstFault != null && !anySound) {
            throw firstFault;
        }
        return summaries;
    }

    TableRoute route(String id) {
        return reader.read(id, Objects.requireNonNull(routes.get(id), id));
    }

    List<String> warnings() {
        return remarks.sentences();
    }

    private static List<Row> rowsBelow(Sheet sheet, Header header) {
        TableSize size = new TableSize(sheet.name());
        List<Row> rows = sheet.below(header.row())
                .filter(row -> !row.repeats(header.row()))
                .map(size::counted)
                .toList();
        if (rows.isEmpty()) {
            throw noStops(sheet);
        }
        return rows;
    }

    private static BadInputException noStops(Sheet sheet) {
        return new BadInputException(sheet.name() + " holds no stops. It needs headings such as id, lat and lng, and a"
                + " row for each stop below them.");
    }

    private void checkEnough(Surface surface, boolean travelGiven) {
        if (surface == Surface.NONE && !travelGiven) {
            String missing = columns.has(Field.LAT) == columns.has(Field.LNG)
                    ? "coordinates"
                    : columns.has(Field.LAT) ? "longitudes" : "latitudes";
            throw columns.unmatched(
                    "no column of " + missing + " was found.",
                    " Name the columns with --column lat=HEADING"
                            + " --column lng=HEADING, or give travel times with --travel. Addresses are not looked up.");
        }
        if (travelGiven && !columns.has(Field.ID) && !columns.has(Field.NAME)) {
            throw columns.unmatched(
                    "no column holds the ids that the travel table uses.", " Name it with --column id=HEADING.");
        }
    }

    /** Leaves out sums, and sentences below the table. A name on its own is a stop that lacks its coordinates. */
    private List<Row> withoutNotes(List<Row> rows, Header header, PositionReader coordinates) {
        int end = rows.size();
        while (end > 0 && header.headings().size() > 1 && isSentence(rows.get(end - 1), coordinates.surface())) {
            end--;
        }
        boolean placed = coordinates.surface() != Surface.NONE;
        List<Row> stops = new ArrayList<>();
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            boolean sum = row.isTotal()
                    && ((placed && coordinates.isBlank(row))
                            || (index == end - 1 && index > 0 && !isNear(row, rows.get(index - 1))));
            if (index < end && !sum) {
                stops.add(row);
            } else {
                remarks.add(
                        "note",
                        () -> sheet.place(row.number()) + ": " + Excerpt.quoted(row.firstText())
                                + " is not a stop and was left out.");
            }
        }
        return stops;
    }

    private static boolean isSentence(Row row, Surface surface) {
        String text = row.firstText();
        int words = text.split(" ", 5).length;
        return row.filled() == 1
                && (text.contains(":") || (words > 1 && text.endsWith(".")) || (words > 2 && surface != Surface.NONE));
    }

    private boolean isNear(Row row, Row other) {
        return Math.abs(NumberParser.ungrouped(columns.cell(row, Field.LAT))
                        - NumberParser.ungrouped(columns.cell(other, Field.LAT)))
                < LEAP_DEGREES;
    }

    private void group(List<Row> rows, String name, Header header) {
        String route = columns.cells(Field.ROUTE).findAny().isPresent() ? "" : name;
        boolean named = route.isEmpty();
        for (Row row : rows) {
            if (row.width() > header.headings().size()) {
                throw sheet.fault(
                        row,
                        "it has more cells than there are headings. Give each column a heading, and put"
                                + " quotation marks around a cell with a comma in it.");
            }
            if (named && !columns.cell(row, Field.ROUTE).isEmpty()) {
                route = columns.cell(row, Field.ROUTE);
            } else if (route.isEmpty()) {
                throw sheet.fault(
                        row,
                        "there is nothing under " + Excerpt.quoted(columns.heading(Field.ROUTE))
                                + ". Name the stop's route.");
            } else if (named) {
                remarks.add(
                        "route",
                        () -> sheet.place(row.number()) + " names no route and was put in that of the row above.");
            }
            routes.computeIfAbsent(route, id -> new ArrayList<>()).add(row);
        }
    }

    private void noteColumns() {
        if (!columns.unknown().isEmpty()) {
            remarks.add(sheet.name() + ": these columns are not used for planning, and are kept in exports: "
                    + Excerpt.quoted(columns.unknown()) + ".");
        }
        if (columns.heading(Field.LNG).equalsIgnoreCase("x")) {
            remarks.add(sheet.name() + ": x and y were read as longitude and latitude. For points on a plane, head them"
                    + " plane_x and plane_y.");
        }
    }
}
