package tourlens.io.table.travel;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tourlens.io.file.FileKind;
import tourlens.io.file.ReadOptions;
import tourlens.io.table.Answers;
import tourlens.io.table.Sheet;
import tourlens.io.table.Warnings;
import tourlens.io.table.source.DelimitedText;
import tourlens.io.table.source.Workbook;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Stop;
import tourlens.model.TravelCurves;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;

/** Travel times that the user gives in a file of their own, for the routes of any input. */
public final class TravelTable {
    private final Path file;
    private final LegTable legs;
    private final List<String> warnings;

    private TravelTable(Path file, LegTable legs, List<String> warnings) {
        this.file = file;
        this.legs = legs;
        this.warnings = warnings;
    }

    /** The same routes with the options' travel table, if there is one, in place of their own times. */
    public static DataSet apply(DataSet data, ReadOptions options) {
        return of(options)
                .map(table -> table.listedIn(data.map(problem -> {
                    Warnings gathered = new Warnings();
                    TravelTimes times = table.between(problem.id(), problem.stops(), gathered);
                    return problem.withTravel(times).warning(gathered.sentences());
                })))
                .orElse(data);
    }

    public static Optional<TravelTable> of(ReadOptions options) {
        Path file = options.travel();
        if (file == null) {
            return Optional.empty();
        }
        options.progress().report("Reading travel times", -1);
        Answers answers = new Answers(options.columns());
        Sheet sheet = FileKind.of(file) == FileKind.ZIP
                ? Workbook.read(file, answers, Answers.TRAVEL_SHEET, candidate -> !candidate.hasCoordinates())
                : DelimitedText.read(file, answers, LongLegTable::headingsIn);
        Warnings gathered = new Warnings();
        sheet.warnings().forEach(gathered::add);
        LegTable legs = sheet.top().stream()
                .filter(LongLegTable::isHeader)
                .findFirst()
                .<LegTable>map(header -> LongLegTable.read(sheet, sheet.withUnits(header), answers, gathered))
                .orElseGet(() -> SquareLegTable.read(sheet, answers, gathered));
        return Optional.of(new TravelTable(file, legs, gathered.sentences()));
    }

    /** Adds this table's file and warnings. */
    public DataSet listedIn(DataSet data) {
        return new DataSet(
                data.routes(),
                data.loader(),
                Stream.concat(data.files().stream(), Stream.of(file)).toList(),
                Stream.concat(data.warnings().stream(), warnings.stream()).toList());
    }

    public TravelTimes between(String route, List<Stop> stops, Warnings gathered) {
        int[] places = places(route, stops);
        if (legs.variesWithTime()) {
            return new TravelCurves(
                    places.length,
                    TravelTimes.Origin.GIVEN,
                    (from, to) -> isGiven(route, places[from], places[to], gathered)
                            ? legs.curve(places[from], places[to])
                            : legs.curve(places[to], places[from]));
        }
        return TravelMatrix.of(
                places.length,
                TravelTimes.Origin.GIVEN,
                (from, to) -> isGiven(route, places[from], places[to], gathered)
                        ? legs.time(places[from], places[to])
                        : legs.time(places[to], places[from]));
    }

    private int[] places(String route, List<Stop> stops) {
        Set<Integer> taken = new HashSet<>();
        return stops.stream()
                .mapToInt(stop -> legs.places().find(stop.id()).stream()
                        .filter(taken::add)
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(file + " has no times for stop \"" + stop.id()
                                + "\" of route " + route + ". Add them, or correct the id.")))
                .toArray();
    }

    /** False if the time of the opposite direction has to be used. */
    private boolean isGiven(String route, int from, int to, Warnings gathered) {
        if (!Double.isNaN(legs.time(from, to))) {
            return true;
        }
        Supplier<String> gap = () -> file + " has no time from " + legs.places().id(from) + " to "
                + legs.places().id(to);
        if (Double.isNaN(legs.time(to, from))) {
            throw new BadInputException(gap.get() + ", nor back, and route " + route + " needs it. Add the pair.");
        }
        gathered.add("one way", () -> gap.get() + ", so that of the way back is used.");
        return false;
    }
}
