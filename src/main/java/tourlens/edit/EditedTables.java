package tourlens.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TravelTimes;
import tourlens.model.Unit;
import tourlens.model.Vehicle;

/** A day as tables that Tourlens reads: its stops, its vehicles, and its travel times where the input gave them. */
public final class EditedTables {
    /** A square table for more stops is too large for a spreadsheet to be of use. */
    private static final int MOST_STOPS_WITH_TRAVEL = 1_100;

    private EditedTables() {}

    /** By the name of their sheet, each with its headings first.  */
    public static Map<String, List<List<String>>> of(Problem problem, List<Vehicle> vehicles) {
        Map<String, List<List<String>>> sheets = new LinkedHashMap<>();
        sheets.put("Stops", table(problem.stops(), stopCells(problem)));
        sheets.put("Vehicles", table(vehicles, vehicleCells(problem)));
        if (problem.travel().origin() == TravelTimes.Origin.GIVEN
                && problem.surface() != Surface.PLANE
                && problem.size() <= MOST_STOPS_WITH_TRAVEL) {
            sheets.put("Travel", travel(problem));
        }
        return sheets;
    }

    private static Map<String, Function<Stop, String>> stopCells(Problem problem) {
        Map<String, Function<Stop, String>> cells = new LinkedHashMap<>();
        cells.put("id", Stop::id);
        cells.put(
                "type",
                stop -> stop.equals(problem.stop(Problem.DEPOT))
                        ? "depot"
                        : switch (stop.rules().kind()) {
                            case CUSTOMER -> "stop";
                            case DEPOT -> "depot";
                            case PAIR_PICKUP -> "pickup";
                            case PAIR_DELIVERY -> "delivery";
                        });
        for (Column<Stop> column : StopColumns.of(problem)) {
            if (!column.heading().equals(StopColumns.POSITION)) {
                cells.put(column.heading(), column::text);
            } else if (problem.surface() == Surface.EARTH) {
                cells.put("lat", coordinate(Position::y));
                cells.put("lng", coordinate(Position::x));
            } else {
                cells.put("plane_x", coordinate(Position::x));
                cells.put("plane_y", coordinate(Position::y));
            }
        }
        cells.put("pair", stop -> stop.rules().pair());

        return cells;
    }

    private static Function<Stop, String> coordinate(ToDoubleFunction<Position> part) {
        return stop -> stop.position() == null ? "" : CellText.number(part.applyAsDouble(stop.position()));
    }

    private static Map<String, Function<Vehicle, String>> vehicleCells(Problem problem) {
        CellText text = new CellText(problem.unit());
        Map<String, Function<Vehicle, String>> cells = new LinkedHashMap<>();
        cells.put("id", Vehicle::name);
        VehicleColumns.of(problem).forEach(column -> cells.put(column.heading(), column::text));
        // A vehicles table has room for one break, in two columns.
        cells.put(VehicleColumns.BREAK, vehicle -> vehicle.breaks().stream()
                .map(rule -> text.duration(rule.duration(), -1))
                .findFirst()
                .orElse(""));
        cells.put("break_window", vehicle -> vehicle.breaks().stream()
                .map(rule -> text.windows(rule.windows()))
                .findFirst()
                .orElse(""));
        return cells;
    }

    /** Without the columns that no row fills. */
    private static <T> List<List<String>> table(List<T> rows, Map<String, Function<T, String>> cells) {
        List<Map.Entry<String, Function<T, String>>> filled = cells.entrySet().stream()
                .filter(column -> column.getKey().equals("id")
                        || rows.stream()
                                .anyMatch(row -> !column.getValue().apply(row).isEmpty()))
                .toList();
        return Stream.concat(
                        Stream.of(filled.stream().map(Map.Entry::getKey).toList()),
                        rows.stream().map(row -> filled.stream()
                                .map(column -> column.getValue().apply(row))
                                .toList()))
                .toList();
    }

    private static List<List<String>> travel(Problem problem) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of("seconds"), problem.stops().stream().map(Stop::id))
                .toList());
        for (int row = 0; row < problem.size(); row++) {
            int from = row;
            rows.add(Stream.concat(
                            Stream.of(problem.stop(from).id()),
                            IntStream.range(0, problem.size())
                                    .mapToDouble(to -> problem.matrix().between(from, to))
                                    .mapToObj(time -> Double.isFinite(time) ? Unit.number(time) : ""))
                    .toList());
        }
        return rows;
    }
}
