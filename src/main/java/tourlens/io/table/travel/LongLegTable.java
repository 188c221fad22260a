package tourlens.io.table.travel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.io.file.Excerpt;
import tourlens.io.file.Limits;
import tourlens.io.file.PlaceIds;
import tourlens.io.table.Amount;
import tourlens.io.table.Answers;
import tourlens.io.table.ClockTime;
import tourlens.io.table.DurationParser;
import tourlens.io.table.Heading;
import tourlens.io.table.NumberParser;
import tourlens.io.table.Row;
import tourlens.io.table.Sheet;
import tourlens.io.table.Warnings;
import tourlens.model.TravelCurve;

/** A travel table with one leg to a row: from, to, a time or a distance or both, and the departure if times vary. */
record LongLegTable(
        PlaceIds places, List<LegSamples> origins, boolean variesWithTime, LegUnit unit, Optional<LegTable> distances)
        implements LegTable {
    private static final String PLACE = "(stop|node|location|customer|point|place|site)?(id|name|no|index|[ij])?";
    private static final Pattern FROM =
            Pattern.compile("(from|origin|source|src|start|von|origen|desde|de|van|input)" + PLACE);
    private static final Pattern TO =
            Pattern.compile("(to|destination|dest|dst|target|end|nach|ziel|destino|hasta|vers|naar)" + PLACE);
    private static final Pattern TIME = Pattern.compile(
            "(total)?(travel|drive|driving|trip)?(time|duration|seconds|secs?|s|minutes|mins?|hours)|travel|fahrzeit|dauer|zeit|duree|temps|tiempo|tempo");
    private static final Pattern DEPART =
            Pattern.compile("(depart|departs|departure|leave)(time|at)?|timeofday|abfahrt");

    /** The columns; negative for those that the table lacks. */
    record Layout(Row header, int from, int to, int time, int distance, int depart) {
        /** Empty if the table is not a long one. */
        static Optional<Layout> of(Sheet sheet) {
            List<Row> top = sheet.top();
            return top.stream()
                    .map(Layout::headed)
                    .filter(layout -> layout.from >= 0
                            && layout.to >= 0
                            && (layout.time >= 0 || layout.distance >= 0 || layout.header.filled() <= 3))
                    .findFirst()
                    .map(layout -> headed(sheet.withUnits(layout.header)))
                    .or(() -> byValues(top));
        }

        private static Layout headed(Row header) {
            int distance = column(header, LegUnit::namesDistance);
            return new Layout(
                    header,
                    column(header, FROM),
                    column(header, TO),
                    column(header, TIME),
                    distance,
                    column(header, DEPART));
        }

        /** Three columns, of which the first repeats its ids. A square table has each once. */
        private static Optional<Layout> byValues(List<Row> top) {
            if (top.size() < 5
                    || top.stream().anyMatch(row -> row.width() != 3)
                    || top.stream().map(row -> row.cell(0)).distinct().count() > top.size() - 2) {
                return Optional.empty();
            }
            Row first = top.get(0);
            Row header =
                    Amount.in(first.cell(2)).isPresent() ? new Row(first.number() - 1, List.of("", "", "")) : first;
            boolean distance = LegUnit.namesDistance(Heading.of(header.cell(2)));
            return Optional.of(new Layout(header, 0, 1, distance ? -1 : 2, distance ? 2 : -1, -1));
        }
    }

    /** How many of a long table's headings the row holds. */
    static int headingsIn(Row row) {
        return (int) Stream.of(FROM, TO, TIME, DEPART)
                .filter(name -> column(row, name) >= 0)
                .count();
    }

    private static int column(Row header, Pattern name) {
        return column(header, heading -> name.matcher(String.join("", heading.withoutTimeUnit()))
                .matches());
    }

    private static int column(Row header, Predicate<Heading> names) {
        return IntStream.range(0, Math.min(header.cells().size(), Limits.COLUMNS))
                .filter(column -> names.test(Heading.of(header.cell(column))))
                .findFirst()
                .orElse(-1);
    }

    static LongLegTable read(Sheet sheet, Layout layout, Answers answers, Warnings warnings) {
        Row header = layout.header();
        if (layout.time() < 0 && layout.distance() < 0) {
            throw sheet.fault(
                    header,
                    "no column holds the travel time. Head it \"seconds\" or \"minutes\", or \"km\" for distances.");
        }
        LegTable.noteUnused(
                sheet,
                headingsBesides(
                        header, List.of(layout.from(), layout.to(), layout.time(), layout.distance(), layout.depart())),
                warnings);
        int main = layout.time() < 0 ? layout.distance() : layout.time();
        PlaceIds places = new PlaceIds();
        Optional<LegTable> distances = Optional.empty();
        if (layout.time() >= 0 && layout.distance() >= 0) {
            LegUnit unit = LegUnit.shownBy(
                    Heading.of(header.cell(layout.distance())), typical(sheet, header, layout.distance()));
            LongLegTable table = new LongLegTable(places, new ArrayList<>(), false, unit, Optional.empty());
            table.fill(sheet, layout, layout.distance(), answers, new Warnings());
            distances = Optional.of(table);
        }
        LegUnit unit = LegUnit.of(answers, Heading.of(header.cell(main)), typical(sheet, header, main));
        LongLegTable legs = new LongLegTable(
                places, new ArrayList<>(), layout.depart() >= 0 && !unit.isDistance(), unit, distances);
        legs.fill(sheet, layout, main, answers, warnings);
        return legs;
    }

    private static String typical(Sheet sheet, Row header, int column) {
        return sheet.below(header)
                .limit(Sheet.TOP_ROWS)
                .map(row -> row.cell(column))
                .filter(LegCells::isTypical)
                .findFirst()
                .orElse("1");
    }

    private void fill(Sheet sheet, Layout layout, int column, Answers answers, Warnings warnings) {
        Row header = layout.header();
        NumberParser numbers = new NumberParser(sheet, answers, () -> sheet.below(header)
                .flatMap(row -> Stream.of(row.cell(layout.time()), row.cell(layout.distance()))));
        LegCells cells = LegCells.under(sheet, Heading.of(header.cell(column)), unit, numbers);
        DurationParser departures = DurationParser.under(Heading.of(header.cell(layout.depart())), numbers);
        sheet.below(header)
                .filter(row -> row.filled() > 1 && !row.repeats(header))
                .filter(row -> !(row.cell(layout.to()).isEmpty() && row.isTotal()))
                .forEach(row -> {
                    if (places.size() > Limits.TABLE_ROWS) {
                        throw sheet.fault(row, "the table is beyond the limit of " + Limits.TABLE_ROWS + " places.");
                    }
                    checkCells(sheet, header, row, layout.from(), layout.to());
                    int origin = place(row.cell(layout.from()));
                    int target = place(row.cell(layout.to()));
                    double value = origin == target ? Double.NaN : cells.in(row, column);
                    if (!Double.isNaN(value) && !(variesWithTime && Double.isInfinite(value))) {
                        // A leg's distance is listed again with each departure. Its row keeps those apart.
                        double departure = layout.depart() < 0
                                ? 0
                                : variesWithTime
                                        ? departure(sheet, row, row.cell(layout.depart()), departures)
                                        : row.number() * Limits.LARGEST_VALUE;
                        origins.get(origin).add(target, departure, value, row.number());
                    } else if (origin != target) {
                        warnings.add(
                                "no time", () -> sheet.place(row.number()) + " has no travel time and was left out.");
                    }
                });
        origins.forEach(origin -> origin.settle(sheet, places, warnings));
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
        while (origins.size() <= place) {
            origins.add(new LegSamples(origins.size()));
        }
        return place;
    }

    @Override
    public double value(int from, int to) {
        return origins.get(from).firstTime(to);
    }

    @Override
    public TravelCurve curve(int from, int to) {
        return origins.get(from).curve(to);
    }
}
