package tourlens.io.table.vehicles;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import tourlens.io.file.Excerpt;
import tourlens.io.file.FileKind;
import tourlens.io.file.ReadOptions;
import tourlens.io.table.Answers;
import tourlens.io.table.Heading;
import tourlens.io.table.Row;
import tourlens.io.table.Sheet;
import tourlens.io.table.Warnings;
import tourlens.io.table.source.DelimitedText;
import tourlens.io.table.source.Workbook;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Fleet;
import tourlens.model.Problem;
import tourlens.model.Unit;
import tourlens.model.Vehicle;

/** Vehicles that the user lists in a file or a sheet of their own, for the routes of any input. */
public final class VehicleTable {
    private static final Set<String> SHEET_NAMES =
            Heading.keysOf("vehicles vehicle fleet vans trucks fahrzeuge vehicules vehiculos veicoli voertuigen");
    private static final Pattern BETWEEN_SKILLS = Pattern.compile("[,;|+&\\n]");

    private final Path file;
    private final Sheet sheet;
    private final Answers answers;
    private final VehicleColumns columns;
    private final List<Row> rows = new ArrayList<>();
    private final Warnings warnings = new Warnings();

    private VehicleTable(Path file, Sheet sheet, Answers answers, VehicleColumns columns) {
        this.file = file;
        this.sheet = sheet;
        this.answers = answers;
        this.columns = columns;
        warnings.addFrom(sheet);
        for (Row row : columns.rows()) {
            boolean sentence = row.filled() == 1
                    && columns.header().filled() > 1
                    && row.firstText().matches("(?s).*:.*|(\\S+ ){3}.*|.* .*\\.");
            if (row.isTotal() || row.isAverage() || sentence) {
                warnings.add(
                        "note",
                        () -> sheet.place(row.number()) + ": " + Excerpt.quoted(row.firstText())
                                + " is not a vehicle and was left out.");
            } else {
                rows.add(row);
            }
            row.cells().stream()
                    .filter(cell -> cell.matches("(?i)#N/A|NaN"))
                    .forEach(cell -> warnings.add(
                            "no value",
                            () -> sheet.place(row.number()) + ": " + cell
                                    + " was read as empty, which sets no limit and no cost."));
            if (sheet.notes().hiddenRows().contains(row.number())) {
                warnings.add(
                        "hidden",
                        () -> sheet.place(row.number())
                                + " is hidden, but its vehicles are used. To leave them out, set its count to 0.");
            }
        }
        if (!columns.unused().isEmpty()) {
            warnings.add(sheet.name() + ": these columns are not used: " + Excerpt.quoted(columns.unused()) + ".");
        }
    }

    /** The same routes with the options' vehicles, if there are any, in place of their own. */
    public static DataSet apply(DataSet data, ReadOptions options) {
        return Optional.ofNullable(options.vehicles())
                .map(file -> read(file, new Answers(options.columns())))
                .map(table -> table.listedIn(data.map(table::appliedTo)))
                .orElse(data);
    }

    /** The options' table, or else the sheet of vehicles in the input, unless that has no rows. */
    public static Optional<VehicleTable> of(ReadOptions options, Path input, Optional<Sheet> ofInput) {
        Answers answers = new Answers(options.columns());
        Path file = options.vehicles();
        return file != null
                ? Optional.of(read(file, answers))
                : ofInput.map(sheet -> new VehicleTable(input, sheet, answers, new VehicleColumns(sheet, answers)))
                        .filter(table -> !table.rows.isEmpty());
    }

    private static VehicleTable read(Path file, Answers answers) {
        Sheet sheet = FileKind.of(file) == FileKind.ZIP
                ? ofWorkbook(file, answers)
                : DelimitedText.read(file, answers, VehicleField::namedIn);
        return new VehicleTable(file, sheet, answers, new VehicleColumns(sheet, answers));
    }

    private static Sheet ofWorkbook(Path file, Answers answers) {
        Workbook book = new Workbook(file, answers);
        return sheetIn(book, answers)
                .orElseGet(() ->
                        book.sheet(answers, Answers.VEHICLES_SHEET, sheet -> !sheet.hasCoordinates(), name -> true));
    }

    public static boolean isSheetName(String name) {
        return SHEET_NAMES.contains(Heading.keyOf(name));
    }

    /** The sheet that the answer names, or else the one called Vehicles. An empty answer says that there is none. */
    public static Optional<Sheet> sheetIn(Workbook book, Answers answers) {
        Optional<String> wanted = answers.to(Answers.VEHICLES_SHEET);
        return wanted.isEmpty()
                ? book.named(VehicleTable::isSheetName)
                : wanted.filter(name -> !name.isEmpty())
                        .map(name -> book.sheet(answers, Answers.VEHICLES_SHEET, sheet -> true, any -> true));
    }

    /** In lower case, so that "Fridge" and "fridge" are one skill. */
    public static Set<String> skillsIn(String cell) {
        return cell.isEmpty()
                ? Set.of()
                : BETWEEN_SKILLS
                        .splitAsStream(
                                Normalizer.normalize(cell, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
                        .map(skill -> skill.strip().replaceFirst("\\.$", ""))
                        .filter(skill -> !skill.isEmpty())
                        .collect(Collectors.toSet());
    }

    public String name() {
        return sheet.name();
    }

    /** What it gives as starts and ends, in lower case. */
    public Set<String> depots() {
        return columns.cells(VehicleField.START, VehicleField.END)
                .map(cell -> cell.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    /** Which of these load dimensions have no column, if any column holds a capacity. */
    public List<Integer> withoutCapacity(List<String> dimensions) {
        return new Capacities(sheet, columns, dimensions).missing();
    }

    /** Adds this table's file and warnings. */
    public DataSet listedIn(DataSet data) {
        return warnings.addedTo(data, file);
    }

    public Problem appliedTo(Problem problem) {
        Warnings gathered = new Warnings();
        List<Vehicle> vehicles = new VehicleReader(sheet, columns, answers, problem, gathered).vehicles(rows);
        double[] starts = vehicles.stream()
                .mapToDouble(vehicle -> Math.max(
                        vehicle.shift().start(),
                        problem.stop(Math.max(Problem.DEPOT, vehicle.start()))
                                .window()
                                .start()))
                .toArray();
        double departure = DoubleStream.of(starts)
                .map(start -> Double.isFinite(start) ? start : problem.departure())
                .min()
                .orElseThrow();
        if (departure == 0
                && problem.unit() == Unit.SECONDS
                && DoubleStream.of(starts).anyMatch(Double::isInfinite)
                && problem.hasWindows()) {
            gathered.add(sheet.name()
                    + ": a vehicle has no shift_start and its depot no window_start, so it may leave from 00:00.");
        }
        if (problem.distanceOrigin().isEmpty()
                && vehicles.stream()
                        .anyMatch(vehicle -> vehicle.costs().perKilometre() > 0
                                || Double.isFinite(vehicle.limits().distance()))) {
            throw new BadInputException(sheet.name() + " has a cost or a limit by distance, but route " + problem.id()
                    + " has no distances. Give the stops coordinates, or add a column km to the travel table.");
        }
        return gathered.addedTo(problem.withFleet(Fleet.of(vehicles)).withDeparture(departure));
    }
}
