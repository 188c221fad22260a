package tourlens.io.table.vehicles;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import tourlens.io.file.Excerpt;
import tourlens.io.file.Limits;
import tourlens.io.file.PlaceIds;
import tourlens.io.table.AmountUnit;
import tourlens.io.table.Answers;
import tourlens.io.table.ClockTime;
import tourlens.io.table.Heading;
import tourlens.io.table.Row;
import tourlens.io.table.RowFaults;
import tourlens.io.table.Sheet;
import tourlens.io.table.TimeParser;
import tourlens.io.table.TimeParser.Ends;
import tourlens.io.table.Warnings;
import tourlens.io.table.WindowBound;
import tourlens.model.BadInputException;
import tourlens.model.Break;
import tourlens.model.Load;
import tourlens.model.Problem;
import tourlens.model.TimeWindow;
import tourlens.model.Unit;
import tourlens.model.Vehicle;

/** Turns the rows of a vehicles table into the vehicles of one problem. */
final class VehicleReader {
    private static final Set<String> OPEN_ENDS = Heading.keysOf("none open anywhere laststop firststop");
    private static final int NAMED_DEPOTS = 10;

    private final Sheet sheet;
    private final VehicleColumns columns;
    private final Problem problem;
    private final Warnings warnings;
    private final VehicleCells cells;
    private final TimeParser times;
    private final Capacities capacities;
    private final PlaceIds stops = new PlaceIds();
    private final RowFaults faults = new RowFaults();

    VehicleReader(Sheet sheet, VehicleColumns columns, Answers answers, Problem problem, Warnings warnings) {
        this.sheet = sheet;
        this.columns = columns;
        this.problem = problem;
        this.warnings = warnings;
        this.cells = new VehicleCells(sheet, columns, answers, problem.unit(), warnings);
        this.times = new TimeParser(
                sheet,
                answers,
                () -> columns.cells(
                        VehicleField.SHIFT_START,
                        VehicleField.SHIFT_END,
                        VehicleField.SHIFT,
                        VehicleField.BREAK_WINDOW,
                        VehicleField.BREAK_START,
                        VehicleField.BREAK_END),
                problem.unit() == Unit.PLAIN);
        this.capacities = new Capacities(sheet, columns, problem.dimensions());
        problem.stops().forEach(stop -> stops.add(stop.id()));
    }

    /** Throws all of the table's faults at once. */
    List<Vehicle> vehicles(List<Row> rows) {
        capacities.explain(
                problem.customers()
                        .mapToObj(problem::stop)
                        .anyMatch(stop -> !stop.delivery().isEmpty()
                                || !stop.rules().pickup().isEmpty()),
                warnings);
        List<Vehicle> vehicles = new ArrayList<>();
        Map<String, Row> names = new HashMap<>();
        for (Row row : rows) {
            int count = faults.attempt(() -> cells.whole(row, VehicleField.COUNT, 1), 1);
            if (count > Limits.VEHICLES - vehicles.size()) {
                throw sheet.fault(row, "there are more vehicles than the limit of " + Limits.VEHICLES + ".");
            }
            Vehicle kind = kind(row);
            for (int copy = 1; copy <= count; copy++) {
                String name = name(row, copy, vehicles.size() + 1);
                Row earlier = names.putIfAbsent(name, row);
                if (earlier != null && copy == 1) {
                    faults.add(sheet.fault(
                            row,
                            columns.heading(VehicleField.ID),
                            "the vehicle " + Excerpt.quoted(name) + " is also in row " + earlier.number()
                                    + ". Give each its own id."));
                }
                vehicles.add(kind.withName(name));
            }
        }
        faults.throwIfAny();
        if (vehicles.isEmpty()) {
            throw new BadInputException(sheet.name() + " holds no vehicle. Add a row, with a count of at least 1.");
        }
        return vehicles;
    }

    private String name(Row row, int copy, int number) {
        String id = columns.cell(row, VehicleField.ID);
        return id.isEmpty()
                ? String.valueOf(number)
                : columns.cell(row, VehicleField.COUNT).isEmpty() ? id : id + "-" + copy;
    }

    private Vehicle kind(Row row) {
        if (row.width() > columns.header().cells().size()) {
            faults.add(
                    sheet.fault(
                            row,
                            "it has more cells than there are headings. Put quotation marks around a cell with a comma in it."));
            return Vehicle.named("");
        }
        int start = faults.attempt(() -> depot(row, VehicleField.START, Problem.DEPOT), Problem.DEPOT);
        int home = start == Vehicle.OPEN ? Problem.DEPOT : start;
        // A stop table may name an end of its own.
        int usualEnd = problem.listsVehicles()
                        && problem.vehicle(0).end() != problem.vehicle(0).start()
                ? problem.vehicle(0).end()
                : home;
        TimeWindow shift = faults.attempt(
                () -> span(row, VehicleField.SHIFT, VehicleField.SHIFT_START, VehicleField.SHIFT_END, "shift"),
                TimeWindow.ALWAYS);
        return Vehicle.named("")
                .withStart(start)
                .withEnd(faults.attempt(() -> depot(row, VehicleField.END, usualEnd), home))
                .withCapacity(faults.attempt(() -> capacities.in(row, cells), Load.NONE))
                .withShift(shift)
                .withLimits(new Vehicle.Limits(
                        number(() -> cells.duration(row, VehicleField.MAX_DURATION, Double.POSITIVE_INFINITY)),
                        number(() -> cells.duration(row, VehicleField.MAX_DRIVING, Double.POSITIVE_INFINITY)),
                        number(() -> cells.distance(row, VehicleField.MAX_DISTANCE)),
                        faults.attempt(() -> cells.whole(row, VehicleField.MAX_STOPS, Integer.MAX_VALUE), 0)))
                .withSkills(VehicleTable.skillsIn(columns.cell(row, VehicleField.SKILLS)))
                .withBreaks(faults.attempt(() -> breaks(row, shift), List.<Break>of()))
                .withReloads(
                        faults.attempt(() -> cells.yes(row, VehicleField.RELOAD), false)
                                ? Vehicle.Reloads.at(home)
                                : Vehicle.Reloads.NONE)
                .withCosts(new Vehicle.Costs(
                        number(() -> cells.money(row, VehicleField.FIXED_COST)),
                        number(() -> cells.money(row, VehicleField.COST_PER_HOUR)),
                        number(() -> cells.money(row, VehicleField.COST_PER_KM))
                                + number(() -> cells.money(row, VehicleField.COST_PER_MILE))
                                        / AmountUnit.MILES.in(AmountUnit.KM, 1)));
    }

    private double number(Supplier<Double> reading) {
        return faults.attempt(reading, 0.0);
    }

    private int depot(Row row, VehicleField field, int ifEmpty) {
        String cell = columns.cell(row, field);
        if (cell.isEmpty()) {
            return ifEmpty;
        }
        List<Integer> depots = IntStream.range(0, problem.size())
                .filter(problem::isDepot)
                .boxed()
                .toList();
        OptionalInt stop = stops.find(cell);
        Optional<Integer> depot = depots.stream()
                .filter(candidate -> stop.isPresent()
                        ? candidate == stop.getAsInt()
                        : problem.stop(candidate).name().equalsIgnoreCase(cell))
                .findFirst();
        if (depot.isEmpty() && !OPEN_ENDS.contains(Heading.keyOf(cell))) {
            throw cells.fault(
                    row,
                    field,
                    (stop.isPresent() ? "is an order, not a depot" : "is an unknown depot") + ". The depots are "
                            + Excerpt.listed(
                                    depots.stream()
                                            .map(known -> Excerpt.quoted(
                                                    problem.stop(known).id()))
                                            .toList(),
                                    NAMED_DEPOTS)
                            + "; add another as a row of the stop table with the type depot.");
        }
        return depot.orElse(Vehicle.OPEN);
    }

    /** One window, from a column of its own or from those of its two ends. */
    private TimeWindow span(Row row, VehicleField both, VehicleField first, VehicleField last, String what) {
        List<Ends> whole = times.windows(row, columns.heading(both), columns.cell(row, both), warnings);
        if (whole.size() > 1) {
            throw cells.fault(row, both, "holds several spans of time. Give one " + what + ".");
        }
        Ends ends = whole.isEmpty()
                ? new Ends(
                        times.start(row, columns.heading(first), columns.cell(row, first), warnings),
                        times.end(row, columns.heading(last), columns.cell(row, last), warnings))
                : whole.get(0);
        return window(row, ends, columns.heading(whole.isEmpty() ? last : both), what);
    }

    private TimeWindow window(Row row, Ends ends, String heading, String what) {
        WindowBound first = ends.start();
        WindowBound last = ends.end();
        String date = problem.provenance().date();
        WindowBound origin =
                date.isEmpty() ? (first == null ? last : first) : new WindowBound(LocalDate.parse(date), 0, null);
        double start = first == null ? Double.NEGATIVE_INFINITY : first.since(origin);
        double end = last == null ? Double.POSITIVE_INFINITY : last.since(origin);
        end = end == 0 && problem.unit() == Unit.SECONDS ? ClockTime.DAY : end;
        if (end < start) {
            throw sheet.fault(
                    row,
                    heading,
                    "the " + what + " ends at " + problem.unit().moment(end) + ", before it starts at "
                            + problem.unit().moment(start) + ". For a time on the next day, write 06:00 +1.");
        }
        return new TimeWindow(start, end);
    }

    private List<Break> breaks(Row row, TimeWindow shift) {
        double duration = cells.duration(row, VehicleField.BREAK, 0);
        TimeWindow window = span(
                row, VehicleField.BREAK_WINDOW, VehicleField.BREAK_START, VehicleField.BREAK_END, "break's window");
        if (duration == 0) {
            if (window.isLimited() && columns.cell(row, VehicleField.BREAK).isEmpty()) {
                throw sheet.fault(
                        row,
                        columns.heading(VehicleField.BREAK),
                        "the break has a window but no length. Give one under break, such as 30 min.");
            }
            return List.of();
        }
        if (window.end() < shift.start() || window.start() > shift.end()) {
            warnings.add(
                    "break",
                    () -> sheet.place(row.number())
                            + ": the break's window lies outside the shift, so the break is never taken.");
        }
        return List.of(Break.within(window, duration));
    }
}
