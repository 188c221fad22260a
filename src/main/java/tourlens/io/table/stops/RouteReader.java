package tourlens.io.table.stops;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import tourlens.io.file.Excerpt;
import tourlens.io.file.Limits;
import tourlens.io.table.Answers;
import tourlens.io.table.DurationParser;
import tourlens.io.table.Field;
import tourlens.io.table.Heading;
import tourlens.io.table.NumberParser;
import tourlens.io.table.Row;
import tourlens.io.table.Sheet;
import tourlens.io.table.Warnings;
import tourlens.model.Position;
import tourlens.model.Provenance;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.Unit;
import tourlens.model.ZoneId;

/** Turns the rows of one route into its stops. */
final class RouteReader {
    private final Sheet sheet;
    private final Columns columns;
    private final PositionReader coordinates;
    private final Surface surface;
    private final TimeWindowReader windows;
    private final NumberParser numbers;
    private final DurationParser services;
    private final boolean travelGiven;

    RouteReader(Sheet sheet, Columns columns, Answers answers, boolean travelGiven) {
        this.sheet = sheet;
        this.columns = columns;
        this.coordinates = new PositionReader(sheet, columns);
        this.surface = coordinates.surface();
        this.windows = new TimeWindowReader(sheet, columns, answers, surface);
        this.numbers = new NumberParser(
                sheet, answers, () -> columns.cells(Field.SERVICE, Field.DEMAND, Field.LAT, Field.LNG));
        this.services = DurationParser.under(Heading.of(columns.heading(Field.SERVICE)), numbers);
        this.travelGiven = travelGiven;
    }

    TableRoute read(String id, List<Row> listed) {
        Warnings warnings = new Warnings();
        List<Row> rows = new DepotFinder(sheet, columns).first(listed, warnings);
        Limits.checkStops(sheet.name() + ", route " + id, rows.size());
        List<String> ids = ids(rows);
        List<Position> places = places(rows, warnings);
        List<TimeWindowReader.Ends> ends =
                rows.stream().map(row -> windows.in(row, warnings)).toList();
        RouteClock clock = new RouteClock(sheet, ends);
        List<Stop> stops = new ArrayList<>();
        for (int stop = 0; stop < rows.size(); stop++) {
            Row row = rows.get(stop);
            String zone = columns.cell(row, Field.ZONE);
            stops.add(new Stop(
                    ids.get(stop),
                    columns.cell(row, Field.NAME),
                    places.isEmpty() ? null : places.get(stop),
                    zone.isEmpty() ? null : new ZoneId(zone),
                    service(row, warnings),
                    clock.window(row, ends.get(stop), warnings),
                    demand(row),
                    columns.own(row)));
        }
        if (clock.departure().isEmpty()
                && surface != Surface.PLANE
                && stops.stream().anyMatch(stop -> stop.window().isLimited())) {
            warnings.add(sheet.place(rows.get(0).number())
                    + ": the depot has no window_start, so the route leaves at 00:00.");
        }
        return new TableRoute(
                id,
                stops,
                places.isEmpty() ? Surface.NONE : surface,
                clock.departure().orElse(0),
                new DriverOrder(sheet, columns).of(rows, warnings).orElse(null),
                new Provenance("", clock.date(), ""),
                warnings.sentences());
    }

    /** Without a column of ids the names serve, if they tell the stops apart; failing that, the stops are numbered. */
    private List<String> ids(List<Row> rows) {
        Field field = columns.has(Field.ID) ? Field.ID : Field.NAME;
        List<String> ids = rows.stream().map(row -> columns.cell(row, field)).toList();
        if (field == Field.NAME
                && !travelGiven
                && (ids.contains("") || Set.copyOf(ids).size() < ids.size())) {
            return IntStream.range(0, rows.size()).mapToObj(Integer::toString).toList();
        }
        Map<String, Row> seen = new HashMap<>();
        for (Row row : rows) {
            String id = columns.cell(row, field);
            if (id.isEmpty()) {
                throw sheet.fault(
                        row,
                        "there is nothing under " + Excerpt.quoted(columns.heading(field)) + ". Give the stop an id.");
            }
            Row earlier = seen.put(id, row);
            if (earlier != null) {
                throw sheet.fault(
                        row,
                        "the id " + Excerpt.quoted(id) + " is a duplicate of that in " + sheet.rowWord() + " "
                                + earlier.number() + ". Give each stop of a route its own.");
            }
        }
        return ids;
    }

    /** One for each row, or none. */
    private List<Position> places(List<Row> rows, Warnings warnings) {
        List<Position> places = new ArrayList<>();
        for (Row row : rows) {
            Position place = coordinates.in(row, surface);
            if (place != null) {
                places.add(place);
            } else if (!travelGiven) {
                throw sheet.fault(row, "the stop has no coordinates. Add them, or give travel times with --travel.");
            } else if (surface != Surface.NONE) {
                warnings.add(
                        "unplaced", () -> sheet.place(row.number()) + " has no coordinates, so the route has no map.");
            }
        }
        if (places.size() < rows.size()) {
            return List.of();
        }
        if (surface == Surface.EARTH) {
            coordinates.check(rows, places, warnings);
        }
        return places;
    }

    private double service(Row row, Warnings warnings) {
        String cell = columns.cell(row, Field.SERVICE);
        double seconds = cell.isEmpty() ? 0 : services.parse(row, cell);
        if (Double.isNaN(seconds)) {
            throw columns.fault(row, Field.SERVICE, "is not a length of time. Give seconds, or a unit, as in 5 min.");
        }
        if (seconds >= 3600 && cell.contains(":")) {
            warnings.add(
                    "hours",
                    () -> sheet.place(row.number()) + ": the service time " + cell + " was read as "
                            + Unit.SECONDS.duration(seconds) + ". For minutes and seconds, write 0:05:00.");
        }
        return seconds;
    }

    private double demand(Row row) {
        String cell = columns.cell(row, Field.DEMAND);
        double demand = cell.isEmpty() ? 0 : numbers.parse(row, cell);
        if (!(demand >= 0 && demand <= Limits.LARGEST_VALUE)) {
            throw columns.fault(row, Field.DEMAND, "is not a demand. Give a number, 0 or more, with no unit.");
        }
        return demand;
    }
}
