package tourlens.io.table.travel;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.io.file.Excerpt;
import tourlens.io.file.Limits;
import tourlens.io.file.PlaceIds;
import tourlens.io.table.Answers;
import tourlens.io.table.ClockTime;
import tourlens.io.table.DurationParser;
import tourlens.io.table.Heading;
import tourlens.io.table.NumberParser;
import tourlens.io.table.Row;
import tourlens.io.table.Sheet;
import tourlens.io.table.Warnings;
import tourlens.model.TravelCurve;

/** A travel table with one leg to a row: from, to, seconds, and the departure if times vary over the day. */
record LongLegTable(PlaceIds places, List<LegSamples> origins, boolean variesWithTime) implements LegTable {
    private static final Pattern FROM = Pattern.compile("(from|origin|source|src|start|von)(stop|node|location)?(id)?");
    private static final Pattern TO =
            Pattern.compile("(to|destination|dest|dst|target|end|nach)(stop|node|location)?(id)?");
    private static final Pattern TIME = Pattern.compile(
            "(travel|drive|driving|trip)?(time|duration|seconds|secs?|s|minutes|mins?|hours)|travel|fahrzeit|dauer");
    private static final Pattern DEPART =
            Pattern.compile("(depart|departs|departure|leave)(time|at)?|timeofday|abfahrt");

    /** How many of a long table's headings the row holds. */
    static int headingsIn(Row row) {
        return (int) Stream.of(FROM, TO, TIME, DEPART)
                .filter(name -> column(row, name) >= 0)
                .count();
    }

    static boolean isHeader(Row row) {
        return column(row, FROM) >= 0 && column(row, TO) >= 0 && (column(row, TIME) >= 0 || row.filled() <= 3);
    }

    private static int column(Row header, Pattern name) {
        return IntStream.range(0, Math.min(header.cells().size(), Limits.COLUMNS))
                .filter(column -> name.matcher(Heading.of(header.cell(column)).keyWithoutUnit())
                        .matches())
                .findFirst()
                .orElse(-1);
    }

    static LongLegTable read(Sheet sheet, Row header, Answers answers, Warnings warnings) {
        int from = column(header, FROM);
        int to = column(header, TO);
        int time = column(header, TIME);
        int depart = column(header, DEPART);
        if (time < 0) {
            throw sheet.fault(header, "no column holds the travel time. Head it \"seconds\" or \"minutes\".");
        }
        LegTable.noteUnused(sheet, headingsBesides(header, List.of(from, to, time, depart)), warnings);
        NumberParser numbers =
                new NumberParser(sheet, answers, () -> sheet.below(header).map(row -> row.cell(time)));
        DurationParser times = DurationParser.under(Heading.of(header.cell(time)), numbers);
        DurationParser departures = DurationParser.under(Heading.of(header.cell(depart)), numbers);
        LongLegTable legs = new LongLegTable(new PlaceIds(), new ArrayList<>(), depart >= 0);
        sheet.below(header)
                .filter(row -> row.filled() > 1 && !row.repeats(header))
                .filter(row -> !(row.cell(to).isEmpty() && row.isTotal()))
                .forEach(row -> {
                    if (legs.places.size() > Limits.TABLE_ROWS) {
                        throw sheet.fault(row, "the table is beyond the limit of " + Limits.TABLE_ROWS + " places.");
                    }
                    checkCells(sheet, header, row, from, to);
                    int origin = legs.place(row.cell(from));
                    int target = legs.place(row.cell(to));
                    double duration = origin == target ? Double.NaN : LegTable.timeIn(sheet, row, time, times);
                    if (!Double.isNaN(duration)) {
                        double departure = depart < 0 ? 0 : departure(sheet, row, row.cell(depart), departures);
                        legs.origins.get(origin).add(target, departure, duration, row.number());
                    } else if (origin != target) {
                        warnings.add(
                                "no time", () -> sheet.place(row.number()) + " has no travel time and was left out.");
                    }
                });
        legs.origins.forEach(origin -> origin.settle(sheet, legs.places, warnings));
        return legs;
    }

    private static List<String> headingsBesides(Row header, List<Integer> used) {
        return IntStream.range(0, header.width())
                .filter(column -> !used.contains(column) && !header.cell(column).isEmpty())
                .mapToObj(header::cell)
                .toList();
    }

    private static void checkCells(Sheet sheet, Row header, Row row, int from, int to) {
        if (row.cell(from).isEmpty() || row.cell(to).isEmpty()) {
            throw sheet.fault(row, "the leg lacks the id of its start or its end.");
        }
        if (row.width() > header.cells().size()) {
            throw sheet.fault(row, "it has more cells than there are headings. Look for a decimal comma.");
        }
    }

    private static double departure(Sheet sheet, Row row, String cell, DurationParser durations) {
        double clock = ClockTime.parse(cell);
        double departure = Double.isNaN(clock) ? durations.parse(row, cell) : clock;
        if (Double.isNaN(departure)) {
            throw sheet.fault(
                    row,
                    "the departure " + Excerpt.quoted(cell)
                            + " is neither seconds from midnight nor a time such as 08:30.");
        }
        return departure;
    }

    private int place(String id) {
        int place = places.add(id);
        if (place == origins.size()) {
            origins.add(new LegSamples(place));
        }
        return place;
    }

    @Override
    public double time(int from, int to) {
        return origins.get(from).firstTime(to);
    }

    @Override
    public TravelCurve curve(int from, int to) {
        return origins.get(from).curve(to);
    }
}
