package tourlens.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import tourlens.PublicData;
import tourlens.io.Inputs;
import tourlens.measure.Faults;
import tourlens.model.DataSet;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Schedule;

/** A public fleet instance with its best-known vehicles and distance. */
record FleetInstance(String set, String name, int vehicles, double distance) {

    static List<FleetInstance> of(String set) throws IOException {
        return Files.readAllLines(PublicData.path("vrptw/best-known.csv")).stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[0].equals(set))
                .map(cells ->
                        new FleetInstance(set, cells[1], Integer.parseInt(cells[2]), Double.parseDouble(cells[3])))
                .toList();
    }

    /** Such as "RC1". */
    String family() {
        return name.replaceFirst("^(\\D+\\d).*", "$1").toUpperCase(Locale.ROOT);
    }

    Problem problem() {
        DataSet data = Inputs.open(PublicData.path("vrptw/" + set + "/" + name + ".txt"));
        return data.load(data.routes().get(0).id());
    }

    /** Vehicles and distance of a plan, by the schedule. Fails the benchmark if the plan breaks a rule. */
    Outcome judge(Problem problem, Plan plan, double seconds) {
        List<String> faults = Faults.of(problem, plan, true);
        if (!faults.isEmpty()) {
            throw new IllegalStateException(name + ": " + faults);
        }
        return new Outcome(
                this, plan.routes().size(), Schedule.of(problem, plan).travel(), seconds);
    }

    record Outcome(FleetInstance instance, int vehicles, double distance, double seconds) {}
}
