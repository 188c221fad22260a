package tourlens.io.tsplib;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tourlens.io.file.Excerpt;
import tourlens.io.file.Limits;
import tourlens.io.lines.SourceLine;
import tourlens.model.BadInputException;
import tourlens.model.TravelMatrix;

/** The entries and sections of a file, each checked on its own. */
final class Contents {
    private static final Set<String> KEYS = Set.of(
            "NAME",
            "TYPE",
            "DIMENSION",
            "CAPACITY",
            "VEHICLES",
            "SERVICE_TIME",
            "EDGE_WEIGHT_TYPE",
            "EDGE_WEIGHT_FORMAT");
    private static final Set<String> REMARKS = Set.of("COMMENT", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE");
    private static final Set<String> ROUTE_LIMITS =
            Set.of("DISTANCE", "VEHICLES_MAX_DISTANCE", "VEHICLES_MAX_DURATION");
    private static final int MOST_WARNINGS = 10;

    private final Cursor cursor;
    private final Map<String, SourceLine> seen = new HashMap<>();
    private final Map<String, Entry> entries = new HashMap<>();
    private final Map<String, NodeTable> tables = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private @Nullable TravelMatrix weights;
    private @Nullable Depot depot;

    private record Depot(int number, SourceLine place) {}

    private Contents(Cursor cursor) {
        this.cursor = cursor;
    }

    static Contents read(Cursor cursor) {
        Contents contents = new Contents(cursor);
        while (!cursor.atEnd()) {
            String keyword = cursor.keyword();
            if (keyword.equals("EOF")) {
                contents.noteTextAfterEnd();
                break;
            } else if (keyword.endsWith("_SECTION")) {
                contents.readSection(keyword);
            } else {
                contents.readEntry(new Entry(keyword, cursor.restOfLine(), cursor.place()));
            }
        }
        return contents;
    }

    Optional<Entry> entry(String key) {
        return Optional.ofNullable(entries.get(key));
    }

    Optional<NodeTable> table(String name) {
        return Optional.ofNullable(tables.get(name));
    }

    Optional<TravelMatrix> weights() {
        return Optional.ofNullable(weights);
    }

    List<String> warnings() {
        return warnings;
    }

    Path file() {
        return cursor.place().file();
    }

    int size() {
        Entry dimension = entry("DIMENSION").orElseThrow(() -> lacking("DIMENSION"));
        Limits.checkStops(dimension.place().toString(), dimension.count());
        return (int) dimension.count();
    }

    /** The number of the first node, on which all sections must agree. */
    int firstNumber() {
        int first = tables.values().stream()
                .mapToInt(NodeTable::firstNumber)
                .findFirst()
                .orElse(1);
        for (NodeTable table : tables.values()) {
            if (table.firstNumber() != first) {
                throw table.place().fault(table.name() + " numbers the nodes unlike the sections before it.");
            }
        }
        return first;
    }

    /** The depot's index from 0: the first node's, unless the file names another. */
    int depot() {
        if (depot == null) {
            return 0;
        }
        int index = depot.number() - firstNumber();
        if (index < 0 || index >= size()) {
            throw depot.place().fault("there is no node " + depot.number() + " to be the depot.");
        }
        return index;
    }

    /** For something that should have come by the point that reading has reached. */
    BadInputException lacking(String keyword) {
        return cursor.place()
                .fault(keyword + " is missing before this point. Add it, or check that the file is whole.");
    }

    private void readEntry(Entry entry) {
        String key = entry.key();
        if (key.equals("TYPE")) {
            if (entry.word().equals("TOUR")) {
                throw tourGiven();
            }
            // Refused here, before one of that type's own sections is blamed.
            entry.oneOf(Kind.values());
        }
        if (KEYS.contains(key)) {
            noteOnce(key);
            entries.put(key, entry);
        } else if (ROUTE_LIMITS.contains(key)) {
            throw entry.place().fault(key + ", a limit on each route, is not supported. Remove it to plan without.");
        } else if (key.matches("[-+.\\d].*")) {
            throw entry.place()
                    .fault("numbers stand outside any section. Put its name, such as NODE_COORD_SECTION, above them.");
        } else if (!REMARKS.contains(key) && !key.startsWith("#") && warnings.size() < MOST_WARNINGS) {
            warnings.add("Line " + entry.place().line() + " is ignored, since " + Excerpt.quoted(key)
                    + " is no known keyword.");
        }
    }

    private void readSection(String name) {
        noteOnce(name);
        switch (name) {
            case "NODE_COORD_SECTION",
                    "DISPLAY_DATA_SECTION",
                    "DEMAND_SECTION",
                    "SERVICE_TIME_SECTION",
                    "TIME_WINDOW_SECTION" -> tables.put(name, NodeTable.read(name, cursor, size()));
            case "EDGE_WEIGHT_SECTION" ->
                weights = entry("EDGE_WEIGHT_FORMAT")
                        .orElseThrow(() -> lacking("EDGE_WEIGHT_FORMAT"))
                        .oneOf(Layout.values())
                        .read(cursor, size());
            case "DEPOT_SECTION" -> readDepot();
            case "TOUR_SECTION" -> throw tourGiven();
            default ->
                throw cursor.place().fault(Excerpt.quoted(name) + " is not supported. Remove it to plan without.");
        }
    }

    private void readDepot() {
        while (!cursor.atSectionEnd()) {
            double number = cursor.number();
            if (number == -1) {
                return;
            }
            if (depot != null) {
                throw cursor.place().fault("several depots are not supported. Keep one in DEPOT_SECTION.");
            }
            depot = new Depot(NodeTable.nodeNumber(number, size(), cursor.place()), cursor.place());
        }
    }

    private void noteOnce(String keyword) {
        SourceLine earlier = seen.put(keyword, cursor.place());
        if (earlier != null) {
            throw cursor.place().fault(keyword + " is already on line " + earlier.line() + ". Keep one of the two.");
        }
    }

    private void noteTextAfterEnd() {
        if (!cursor.atEnd()) {
            warnings.add("The text after EOF on line " + cursor.place().line() + " is ignored.");
        }
    }

    private BadInputException tourGiven() {
        return cursor.place()
                .fault("this is a TOUR, not an instance. Open its instance, and score the tour against that.");
    }
}
