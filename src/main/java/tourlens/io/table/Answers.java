package tourlens.io.table;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tourlens.io.file.Excerpt;
import tourlens.model.BadInputException;

/** What the user has said about a table: headings by field, and how to read what could be read in two ways. */
public record Answers(Map<String, String> given) {
    public static final String ENCODING = "encoding";
    public static final String DATES = "dates";
    public static final String DECIMAL = "decimal";
    public static final String SHEET = "sheet";
    public static final String TIMES = "times";
    public static final String SERVICE_UNIT = "service_unit";
    public static final String TRAVEL_UNIT = "travel_unit";
    public static final String TRAVEL_SHEET = "travel_sheet";
    public static final String VEHICLES_SHEET = "vehicles_sheet";
    public static final String CRS = "crs";
    public static final String EPSG = "epsg";
    public static final String AXES = "axes";
    public static final String REVERSED = "reversed_windows";
    public static final String HIDDEN = "hidden_rows";
    public static final String CANCELLED = "cancelled_rows";
    public static final String DEPOT_WINDOW = "depot_window";
    public static final String SKIP = "skip";
    /** Starts the keys that concern the vehicles table, as in {@code vehicles.capacity}. */
    public static final String OF_VEHICLES = "vehicles.";

    private static final List<String> QUESTIONS = List.of(
            ENCODING,
            DATES,
            DECIMAL,
            TIMES,
            SERVICE_UNIT,
            TRAVEL_UNIT,
            CRS,
            EPSG,
            AXES,
            REVERSED,
            HIDDEN,
            CANCELLED,
            DEPOT_WINDOW,
            SKIP,
            SHEET,
            TRAVEL_SHEET,
            VEHICLES_SHEET);
    private static final Pattern LOAD_UNIT = Pattern.compile("(demand|pickup)(_[2-9])?_unit");
    private static final String PLACE = "place:";
    private static final Pattern CELL = Pattern.compile("(?s)cell:(\\d{1,7}):(.+)");

    /** A cell of the stop table that is to be read as another text. */
    public record Correction(int row, String heading, String text) {
        public String key() {
            return "cell:" + row + ":" + heading;
        }
    }

    /** Whether the key is a field's, so that its answer is a heading. */
    public static boolean namesColumn(String key) {
        return !QUESTIONS.contains(key)
                && !key.startsWith(OF_VEHICLES)
                && !key.startsWith(PLACE)
                && !LOAD_UNIT.matcher(key).matches()
                && !CELL.matcher(key).matches();
    }

    /** The key under which the user places an address, as "LAT,LNG" or as another address. */
    public static String placeOf(String address) {
        return PLACE
                + address.toLowerCase(Locale.ROOT).replaceAll("[\\s=]+", " ").strip();
    }

    /** Whether the answer is about certain rows, and so holds for no other file. */
    public static boolean namesRows(String key) {
        return key.equals(SKIP) || CELL.matcher(key).matches();
    }

    /** An empty heading says that no column has the role. */
    public Map<Role, String> headings() {
        Map<Role, String> headings = new LinkedHashMap<>();
        new TreeMap<>(given).forEach((key, heading) -> {
            if (namesColumn(key)) {
                headings.put(Role.named(key).orElseThrow(() -> unknown(key)), heading.strip());
            }
        });
        return headings;
    }

    private static BadInputException unknown(String key) {
        return new BadInputException("A stop table has no field \"" + key + "\". Choose from "
                + Field.assignable().stream().map(Field::key).collect(Collectors.joining(", ")) + "; or demand_unit, "
                + String.join(", ", QUESTIONS) + ".");
    }

    public List<Correction> corrections() {
        List<Correction> corrections = new ArrayList<>();
        given.forEach((key, text) -> {
            Matcher cell = CELL.matcher(key);
            if (cell.matches()) {
                corrections.add(new Correction(Integer.parseInt(cell.group(1)), cell.group(2), text.strip()));
            }
        });
        return corrections;
    }

    /** The numbers of the stop table's rows that are to be left out. */
    public Set<Integer> skippedRows() {
        Set<Integer> rows = new TreeSet<>();
        for (String row : to(SKIP).orElse("").split("[, ]+", -1)) {
            if (row.matches("\\d{1,7}")) {
                rows.add(Integer.parseInt(row));
            } else if (!row.isEmpty()) {
                throw new BadInputException(
                        SKIP + " takes the numbers of rows, as in skip=5,9, and not " + Excerpt.quoted(row) + ".");
            }
        }
        return rows;
    }

    public Optional<String> to(String key) {
        return Optional.ofNullable(given.get(key)).map(String::strip);
    }

    public Optional<String> choice(String key, List<String> choices) {
        Optional<String> answer = to(key).map(text -> text.toLowerCase(Locale.ROOT));
        if (answer.isPresent() && !choices.contains(answer.get())) {
            throw new BadInputException(
                    key + " cannot be \"" + answer.get() + "\". Choose " + String.join(" or ", choices) + ".");
        }
        return answer;
    }

    @Nullable
    public Charset codePage() {
        try {
            return to(ENCODING).map(Charset::forName).orElse(null);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "There is no encoding \"" + given.get(ENCODING) + "\". Give a name such as windows-1250.", e);
        }
    }

    /** The seconds in the unit of time that is given under the key. */
    public Optional<Double> timeUnit(String key) {
        return to(key).map(word -> word.toLowerCase(Locale.ROOT))
                .map(word -> word.equals("days")
                        ? ClockTime.DAY
                        : DurationParser.secondsIn(word)
                                .orElseThrow(() -> new BadInputException(key + " cannot be " + Excerpt.quoted(word)
                                        + ". Choose " + String.join(" or ", DurationParser.UNITS) + ".")));
    }
}
