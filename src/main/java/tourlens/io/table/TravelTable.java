package tourlens.io.table;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tourlens.io.file.FileKind;
import tourlens.io.file.ReadOptions;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Stop;
import tourlens.model.TravelCurves;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;

/** Travel times that the user gives in a file of their own, for the routes of any input. */
public final class TravelTable {
    private final Path file;
    private final Trips trips;
    private final List<String> warnings;

    private TravelTable(Path file, Trips trips, List<String> warnings) {
        this.file = file;
        this.trips = trips;
        this.warnings = warnings;
    }

    /** The same routes with the options' travel table, if there is one, in place of their own times. */
    public static DataSet apply(DataSet data, ReadOptions options) {
        return of(options)
                .map(table -> table.listedIn(data.map(problem -> {
                    Remarks remarks = new Remarks();
                    TravelTimes times = table.between(problem.id(), problem.stops(), remarks);
                    return problem.withTravel(times).warning(remarks.sentences());
                })))
                .orElse(data);
    }

    static Optional<TravelTable> of(ReadOptions options) {
        Path file = options.travel();
        if (file == null) {
            return Optional.empty();
        }
        options.progress().report("Reading travel times", -1);
        Answers answers = new Answers(options.columns());
        Sheet sheet = FileKind.of(file) == FileKind.ZIP
                ? Workbook.read(file, answers, Answers.TRAVEL_SHEET, candidate -> !candidate.hasCoordinates())
                : DelimitedText.read(file, answers, LongTrips::headingsIn);
        Remarks remarks = new Remarks();
        sheet.warnings().forEach(remarks::add);
        Trips trips = sheet.top().stream()
                .filter(LongTrips::isHeader)
                .findFirst()
                .<Trips>map(header -> LongTrips.read(sheet, sheet.withUnits(header), answers, remarks))
                .orElseGet(() -> SquareTrips.read(sheet, answers, remarks));
        return Optional.of(new TravelTable(file, trips, remarks.sentences()));
    }

    /** Adds this table's file and warnings. */
    DataSet listedIn(DataSet data) {
        return new DataSet(
                data.routes(),
                data.loader(),
                Stream.concat(data.files().stream(), Stream.of(file)).toList(),
                Stream.concat(data.warnings().stream(), warnings.stream()).toList());
    }

    TravelTimes between(String route, List<Stop> stops, Remarks remarks) {
        int[] places = places(route, stops);
        if (trips.variesWithTime()) {
            return new TravelCurves(
                    places.length,
                    TravelTimes.Origin.GIVEN,
                    (from, to) -> isGiven(route, places[from], places[to], remarks)
                            ? trips.curve(places[from], places[to])
                            : trips.curve(places[to], places[from]));
        }
        return TravelMatrix.of(
                places.length,
                TravelTimes.Origin.GIVEN,
                (from, to) -> isGiven(route, places[from], places[to], remarks)
                        ? trips.time(places[from], places[to])
                        : trips.time(places[to], places[from]));
    }

    private int[] places(String route, List<Stop> stops) {
        Set<Integer> taken = new HashSet<>();
        return stops.stream()
                .mapToInt(stop -> trips.places().find(stop.id()).stream()
                        .filter(taken::add)
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(file + " has no times for stop \"" + stop.id()
                                + "\" of route " + route + ". Add them, or correct the id.")))
                .toArray();
    }

    /** False if the way back has to stand in for the trip. */
    private boolean isGiven(String route, int from, int to, Remarks remarks) {
        if (!Double.isNaN(trips.time(from, to))) {
            return true;
        }
        Supplier<String> gap = () -> file + " has no time from "
                + trips.places().id(from) + " to " + trips.places().id(to);
        if (Double.isNaN(trips.time(to, from))) {
            throw new BadInputException(gap.get() + ", nor back, and route " + route + " needs it. Add the pair.");
        }
        remarks.add("one way", () -> gap.get() + ", so that of the way back is used.");
        return false;
    }
}
