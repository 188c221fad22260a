package tourlens.io.table.stops;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.io.file.Excerpt;
import tourlens.io.table.Answers;
import tourlens.io.table.Field;
import tourlens.io.table.Heading;
import tourlens.io.table.NumberParser;
import tourlens.io.table.Row;
import tourlens.io.table.Sheet;
import tourlens.io.table.UnmatchedColumnsException;
import tourlens.model.BadInputException;

/** Which column of a stop table holds which field. */
final class Columns {
    private static final int PREVIEW_ROWS = 10;
    private static final List<Field> PLANNED = List.of(Field.DRIVE, Field.ARRIVAL, Field.WAIT, Field.LEAVE, Field.LATE);

    private final Sheet sheet;
    private final List<String> headings;
    private final List<Row> rows;
    private final Map<Field, Integer> places = new EnumMap<>(Field.class);
    private final List<String> doubts = new ArrayList<>();
    private final List<String> remedies = new ArrayList<>();
    private final List<Integer> own;

    Columns(Sheet sheet, List<String> headings, List<Row> rows, Answers answers) {
        this.sheet = sheet;
        this.headings = headings;
        this.rows = rows;
        Set<Field> answered = assign(answers);
        claimExported();
        Field.assignable().stream().filter(field -> !answered.contains(field)).forEach(this::match);
        if (has(Field.LAT) && has(Field.LNG)) {
            places.remove(Field.LAT_LNG);
        }
        if (has(Field.WINDOW_START) || has(Field.WINDOW_END)) {
            places.remove(Field.WINDOW);
        }
        if (!doubts.isEmpty()) {
            throw unmatched(String.join(" ", doubts), String.join("", remedies));
        }
        boolean ownTypes = cells(Field.TYPE).anyMatch(StopType::isOwnWord);
        this.own = IntStream.range(0, headings.size())
                .filter(column -> !places.containsValue(column) || (ownTypes && column == place(Field.TYPE)))
                .filter(column -> !headings.get(column).equals("Column " + (column + 1))
                        || filled(column).findAny().isPresent())
                .boxed()
                .toList();
    }

    boolean has(Field field) {
        return places.containsKey(field);
    }

    /** Empty if the table lacks the column, or the cell says "no value" where a number or time belongs. */
    String cell(Row row, Field field) {
        String cell = row.cell(place(field));
        boolean text = field == Field.ID || field == Field.NAME || field == Field.ROUTE;
        return !text && NumberParser.isNothing(cell) ? "" : cell;
    }

    /** The cells that hold something. */
    Stream<String> cells(Field... fields) {
        return Arrays.stream(fields).filter(this::has).flatMap(field -> filled(place(field)));
    }

    String heading(Field field) {
        return has(field) ? headings.get(place(field)) : "";
    }

    /** The cells of the user's own columns, by heading. */
    Map<String, String> own(Row row) {
        Map<String, String> cells = new LinkedHashMap<>();
        own.forEach(column -> cells.put(headings.get(column), row.cell(column)));
        return cells;
    }

    List<String> unknown() {
        return own.stream()
                .filter(column -> !places.containsValue(column))
                .map(headings::get)
                .toList();
    }

    /** Says that a cell is not what its column should hold. */
    BadInputException fault(Row row, Field field, String complaint) {
        return sheet.fault(
                row, Excerpt.quoted(cell(row, field)) + " under " + Excerpt.quoted(heading(field)) + " " + complaint);
    }

    /** The remedy is for the command line; it is empty, or begins with a space. */
    UnmatchedColumnsException unmatched(String cause, String remedy) {
        Map<String, String> guessed =
                Field.assignable().stream().filter(this::has).collect(Collectors.toMap(Field::key, this::heading));
        List<List<String>> preview = rows.stream()
                .limit(PREVIEW_ROWS)
                .map(row ->
                        IntStream.range(0, headings.size()).mapToObj(row::cell).toList())
                .toList();
        return new UnmatchedColumnsException(
                sheet.name() + ": " + cause,
                remedy + " Its columns are " + Excerpt.quoted(headings) + ".",
                headings,
                preview,
                guessed);
    }

    private int place(Field field) {
        return places.getOrDefault(field, -1);
    }

    private Stream<String> filled(int column) {
        return rows.stream().map(row -> row.cell(column)).filter(cell -> !NumberParser.isNothing(cell));
    }

    private Set<Field> assign(Answers answers) {
        Map<Field, String> given = answers.headings();
        given.forEach((field, heading) -> {
            int column = find(heading);
            if (column >= 0 && places.containsValue(column)) {
                doubts.add("the column " + Excerpt.quoted(heading) + " is given for two fields.");
            } else if (column >= 0) {
                places.put(field, column);
            } else if (!heading.isEmpty()) {
                doubts.add("there is no column " + Excerpt.quoted(heading) + " to hold " + field.key() + ".");
            }
        });
        return given.keySet();
    }

    private int find(String heading) {
        return headings.contains(heading)
                ? headings.indexOf(heading)
                : IntStream.range(0, headings.size())
                        .filter(column -> headings.get(column).equalsIgnoreCase(heading))
                        .findFirst()
                        .orElse(-1);
    }

    /** An export's planned times are worked out anew. In any other table, such headings are the user's own. */
    private void claimExported() {
        List<Field> fields = new ArrayList<>(List.of(Field.PLANE_X, Field.PLANE_Y));
        if (PLANNED.stream().allMatch(field -> find(field.key()) >= 0)) {
            fields.addAll(PLANNED);
            fields.add(Field.VEHICLE);
        }
        fields.stream().filter(field -> find(field.key()) >= 0).forEach(field -> places.put(field, find(field.key())));
    }

    private void match(Field field) {
        NavigableMap<Integer, List<Integer>> byDoubt = IntStream.range(0, headings.size())
                .filter(column -> !places.containsValue(column))
                .boxed()
                .collect(Collectors.groupingBy(
                        column -> field.doubt(Heading.of(headings.get(column))), TreeMap::new, Collectors.toList()));
        Map.Entry<Integer, List<Integer>> surest = byDoubt.ceilingEntry(0);
        if (surest == null) {
            return;
        }
        int column = surest.getValue().get(0);
        // "Order" may hold order numbers, and "Load" words; under the field's own heading those would be faults.
        if (surest.getKey() > 0
                && (field == Field.SEQUENCE || field == Field.DEMAND)
                && filled(column).noneMatch(cell -> Character.isDigit(cell.charAt(0)))) {
            return;
        }
        places.put(field, column);
        if (surest.getValue().size() > 1) {
            doubts.add(
                    Excerpt.quoted(surest.getValue().stream().map(headings::get).toList()) + " could each hold "
                            + field.key() + ".");
            remedies.add(" Choose one, as in --column \"" + field.key() + "=" + headings.get(column) + "\".");
        }
    }
}
