package tourlens.io.solomon;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import tourlens.io.file.Limits;
import tourlens.io.file.TextFile;
import tourlens.io.lines.Line;
import tourlens.io.lines.Lines;
import tourlens.io.lines.SourceLine;
import tourlens.model.Fleet;
import tourlens.model.Problem;
import tourlens.model.Stop;

/** Reads one file from top to bottom: its name, the fleet, the depot and the customers. */
final class SolomonFile {
    private static final Set<String> FLEET_HEADINGS = Set.of("VEHICLE", "VEHICLES", "NUMBER");
    private static final Set<String> CUSTOMER_HEADINGS = Set.of("CUSTOMER", "CUSTOMERS", "CUST");
    private static final String STOP_ADVICE =
            "Give the customer number, x, y, demand, ready time, due date and service time.";

    private final Path file;
    private final Lines lines;

    SolomonFile(Path file, String text) {
        this.file = file;
        this.lines = new Lines(file, text.lines());
    }

    Problem read() {
        String name = name();
        skip(FLEET_HEADINGS);
        Fleet fleet = fleet(lines.take("the number of vehicles and their capacity"));
        return SolomonRows.problem(name, fleet, stops());
    }

    private String name() {
        return nextIsHeading(FLEET_HEADINGS) || nextIsHeading(CUSTOMER_HEADINGS)
                ? TextFile.stem(file)
                : lines.take("its name").text().strip();
    }

    private static Fleet fleet(Line line) {
        if (isHeading(line, CUSTOMER_HEADINGS)) {
            throw line.fault("the number of vehicles and their capacity must come before the customers.");
        }
        return SolomonRows.fleet(line, line.numbers(2, "the fleet", SolomonRows.FLEET_ADVICE));
    }

    private List<Stop> stops() {
        List<Stop> stops = new ArrayList<>();
        Map<String, SourceLine> placeOfId = new HashMap<>();
        skip(CUSTOMER_HEADINGS);
        Line line;
        do {
            line = lines.take("the depot's row");
            Stop stop = SolomonRows.stop(line, line.numbers(7, "the row", STOP_ADVICE));
            SourceLine earlier = placeOfId.put(stop.id(), line.place());
            if (earlier != null) {
                throw SolomonRows.repeated(line, stop, earlier);
            }
            stops.add(stop);
            Limits.checkStops(line.place().toString(), stops.size());
        } while (lines.peek().isPresent());
        if (stops.size() == 1) {
            throw line.fault("the file ends after the depot. Add a row for each customer.");
        }
        SourceLine zero = placeOfId.get("0");
        if (zero != null && !stops.get(Problem.DEPOT).id().equals("0")) {
            throw zero.fault("number 0 is the depot, and must be the first row. Move it up.");
        }
        return stops;
    }

    private void skip(Set<String> headings) {
        while (nextIsHeading(headings)) {
            lines.take("a heading");
        }
    }

    private boolean nextIsHeading(Set<String> headings) {
        return lines.peek().filter(line -> isHeading(line, headings)).isPresent();
    }

    private static boolean isHeading(Line line, Set<String> headings) {
        return line.words().limit(1).anyMatch(word -> headings.contains(word.toUpperCase(Locale.ROOT)))
                && !line.hasNumber();
    }
}
