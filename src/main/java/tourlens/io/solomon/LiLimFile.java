package tourlens.io.solomon;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tourlens.io.file.Limits;
import tourlens.io.file.TextFile;
import tourlens.io.lines.Line;
import tourlens.io.lines.Lines;
import tourlens.model.Load;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.StopRules;
import tourlens.model.Unit;

/** Reads one file: the fleet, then Solomon's rows with two more columns that name the other end of each pair. */
final class LiLimFile {
    private static final String ADVICE =
            "Give the number, x, y, demand, earliest and latest time, service time, pickup and delivery.";

    private final Path file;
    private final Lines lines;
    private final Map<String, Task> tasks = new LinkedHashMap<>();

    /**
     * One row.
     *
     * @param demand negative at a delivery
     * @param pickup a delivery's other end, and otherwise 0
     * @param delivery a pickup's other end, and otherwise 0
     */
    private record Task(Line line, Stop stop, double demand, String pickup, String delivery) {
        boolean isPickup() {
            return pickup.equals("0");
        }

        String partner() {
            return isPickup() ? delivery : pickup;
        }
    }

    LiLimFile(Path file, String text) {
        this.file = file;
        lines = new Lines(file, text.lines());
    }

    Problem read() {
        Line first = lines.take("the fleet");
        // A third number, the speed, has no effect in the published results.
        double[] fleet = first.numbers(first.length() == 2 ? 2 : 3, "the fleet", SolomonRows.FLEET_ADVICE);
        add(lines.take("the depot's row"));
        do {
            add(lines.take("the first pair"));
        } while (lines.peek().isPresent());
        List<Stop> stops = tasks.values().stream()
                .map(task -> task.stop().id().equals("0") ? task.stop() : paired(task))
                .toList();
        return SolomonRows.problem(TextFile.stem(file), SolomonRows.fleet(first, fleet), stops)
                .warning(
                        fleet.length == 3 && fleet[2] != 0 && fleet[2] != 1
                                ? List.of("The speed on the first line is ignored: travel time equals distance.")
                                : List.of());
    }

    private void add(Line line) {
        double[] numbers = line.numbers(9, "the row", ADVICE);
        double[] unsigned = Arrays.copyOf(numbers, 7);
        unsigned[3] = Math.abs(numbers[3]);
        Stop stop = SolomonRows.stop(line, unsigned);
        if (tasks.isEmpty() && !stop.id().equals("0")) {
            throw line.fault("the first row must be the depot, number 0.");
        }
        Task earlier = tasks.put(
                stop.id(), new Task(line, stop, numbers[3], Unit.number(numbers[7]), Unit.number(numbers[8])));
        if (earlier != null) {
            throw SolomonRows.repeated(line, stop, earlier.line().place());
        }
        Limits.checkStops(line.place().toString(), tasks.size());
    }

    private Stop paired(Task task) {
        String id = task.stop().id();
        if (task.isPickup() == task.delivery().equals("0")) {
            throw task.line()
                    .fault("stop " + id + " must name either its pickup or its delivery, and 0 for the other.");
        }
        Task other = tasks.get(task.partner());
        if (other == null
                || other.isPickup() == task.isPickup()
                || !other.partner().equals(id)) {
            throw task.line()
                    .fault("stop " + id + " is half a pair: there is no " + (task.isPickup() ? "delivery " : "pickup ")
                            + task.partner() + " that names it in turn.");
        }
        if (task.demand() != -other.demand() || (task.isPickup() && task.demand() < 0)) {
            throw task.line()
                    .fault("stops " + id + " and " + task.partner()
                            + " are a pair, so the delivery's demand must be the negative of the pickup's.");
        }
        return task.isPickup()
                ? task.stop()
                        .withDemand(0)
                        .withRules(StopRules.NONE
                                .as(StopRules.Kind.PAIR_PICKUP, id)
                                .withPickup(Load.of(task.demand())))
                : task.stop().withRules(StopRules.NONE.as(StopRules.Kind.PAIR_DELIVERY, task.partner()));
    }
}
