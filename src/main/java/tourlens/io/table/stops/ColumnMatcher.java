package tourlens.io.table.stops;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.io.file.Excerpt;
import tourlens.io.table.AmountUnit;
import tourlens.io.table.Answers;
import tourlens.io.table.Field;
import tourlens.io.table.Heading;
import tourlens.io.table.LoadName;
import tourlens.io.table.Role;
import tourlens.io.table.Row;
import tourlens.io.table.Sheet;
import tourlens.io.table.Synonyms;
import tourlens.io.table.WindowText;
import tourlens.model.Assumption;
import tourlens.model.Assumption.Confidence;

/** Decides which column has which role: by the user's answers, then by headings, then by values alone. */
final class ColumnMatcher {
    private static final List<Field> PLANNED = List.of(Field.DRIVE, Field.ARRIVAL, Field.WAIT, Field.LEAVE, Field.LATE);
    /** A column under one of these headings may hold anything, so it counts only if all of its cells fit. */
    private static final Set<Field> ALL_MUST_FIT =
            EnumSet.of(Field.PICKUP, Field.PRIORITY, Field.PENALTY, Field.RELEASE, Field.VISIT, Field.UOM);
    /** Headings of times that are no windows. */
    private static final Pattern OTHER_TIMES = Pattern.compile(
            ".*(eta|etd|arriv|depart|actual|planned|created|updated|ankunft|abfahrt|leave|break|own).*");

    /** A reason why the columns cannot be told, with the command line's remedy. */
    record Doubt(String cause, String remedy) {}

    private final Sheet sheet;
    private final List<String> texts;
    private final List<Heading> headings;
    private final List<ColumnValues> values;
    private final Map<Role, Integer> places = new HashMap<>();
    private final Set<Role> answered;
    private final List<Doubt> doubts = new ArrayList<>();
    private final List<Assumption> assumptions = new ArrayList<>();

    ColumnMatcher(Sheet sheet, List<String> texts, List<Row> rows, Answers answers) {
        this.sheet = sheet;
        this.texts = texts;
        this.headings = texts.stream().map(Heading::of).toList();
        this.values = IntStream.range(0, texts.size())
                .mapToObj(column -> new ColumnValues(rows, column))
                .toList();
        this.answered = answers.headings().keySet();
        answers.headings().forEach(this::assign);
        claimExported();
        houseNumbersAfterStreet();
        Field.assignable().forEach(field -> match(field, false));
        orderNumbersAsIds();
        Field.assignable().forEach(field -> match(field, true));
        splitUnderOneHeading(Field.WINDOW, Field.WINDOW_START, Field.WINDOW_END, ColumnValues::areClockTimes);
        splitUnderOneHeading(Field.LAT_LNG, Field.LAT, Field.LNG, ColumnValues::areDegrees);
        positionsByValues();
        windowsByValues();
        dropRedundant();
        Stream.of(Field.values()).filter(Field::repeats).forEach(this::matchFurther);
    }

    Map<Role, Integer> places() {
        return places;
    }

    List<Doubt> doubts() {
        return doubts;
    }

    List<Assumption> assumptions() {
        return assumptions;
    }

    ColumnValues values(int column) {
        return values.get(column);
    }

    private void assign(Role role, String heading) {
        int column = find(heading);
        if (column >= 0 && places.containsValue(column)) {
            doubts.add(new Doubt("the column " + Excerpt.quoted(heading) + " is given for two fields.", ""));
        } else if (column >= 0) {
            places.put(role, column);
        } else if (!heading.isEmpty()) {
            doubts.add(new Doubt("there is no column " + Excerpt.quoted(heading) + " to hold " + role.key() + ".", ""));
        }
    }

    private int find(String heading) {
        return texts.contains(heading)
                ? texts.indexOf(heading)
                : IntStream.range(0, texts.size())
                        .filter(column -> texts.get(column).equalsIgnoreCase(heading))
                        .findFirst()
                        .orElse(-1);
    }

    /** An export's planned times are worked out anew. In any other table, such headings are the user's own. */
    private void claimExported() {
        if (PLANNED.stream().allMatch(field -> find(field.key()) >= 0)) {
            EnumSet.range(Field.VEHICLE, Field.LATE).stream()
                    .filter(field -> find(field.key()) >= 0)
                    .forEach(field -> places.put(Role.of(field), find(field.key())));
        }
    }

    private boolean has(Field field) {
        return places.containsKey(Role.of(field));
    }

    private boolean isOpen(Field field) {
        return !has(field) && !answered.contains(Role.of(field));
    }

    private IntStream free() {
        return IntStream.range(0, texts.size()).filter(column -> !places.containsValue(column));
    }

    /** An export's further columns are the user's own, whatever their headings suggest. */
    private boolean mayGuess() {
        return !has(Field.LEAVE);
    }

    private void match(Field field, boolean loosely) {
        if (!isOpen(field) || (loosely && !mayGuess())) {
            return;
        }
        List<Integer> candidates = free().filter(column -> suits(field, column, loosely))
                .boxed()
                .sorted(Comparator.comparing((Integer column) -> values(column).isEmpty())
                        .thenComparing(column -> doubt(field, column)))
                .toList();
        if (candidates.isEmpty()) {
            return;
        }
        int best = candidates.get(0);
        places.put(Role.of(field), best);
        List<String> rivals = candidates.stream()
                .filter(column -> doubt(field, column) == doubt(field, best)
                        && !values(column).isEmpty())
                .map(texts::get)
                .toList();
        boolean position = field == Field.LAT || field == Field.LNG || field == Field.LAT_LNG;
        if (rivals.size() > 1 && !field.isPartOfAddress() && (position || (!loosely && !differInUnit(field, rivals)))) {
            doubts.add(new Doubt(
                    Excerpt.quoted(rivals) + " could each hold " + field.key() + ".",
                    " Choose one, as in --column \"" + field.key() + "=" + texts.get(best) + "\"."));
        }
    }

    private static boolean differInUnit(Field field, List<String> rivals) {
        return (field == Field.DEMAND || field == Field.PICKUP)
                && rivals.stream()
                                .map(text -> Heading.of(text).whole())
                                .filter(words -> !words.get(words.size() - 1).matches("\\d+"))
                                .distinct()
                                .count()
                        == rivals.size();
    }

    private int doubt(Field field, int column) {
        int doubt = field.doubt(headings.get(column));
        boolean firstOfSeveral =
                doubt < 0 && field.repeats() && texts.get(column).matches(".*(?<!\\d)1(?!\\d).*");
        return firstOfSeveral && field.doubt(headings.get(column).unnumbered()) >= 0 ? Synonyms.LOOSE : doubt;
    }

    private boolean suits(Field field, int column, boolean loosely) {
        int doubt = doubt(field, column);
        ColumnValues cells = values(column);
        if (doubt < 0 || (doubt >= Synonyms.LOOSE) != loosely) {
            return false;
        }
        if (ALL_MUST_FIT.contains(field)) {
            return cells.allFit(field) || (doubt == 0 && cells.isEmpty());
        }
        // "Opening hours" names whole windows, although "Opening" names their starts.
        if ((field == Field.WINDOW_START || field == Field.WINDOW_END) && doubt > 0 && cells.areWindows()) {
            return false;
        }
        if (loosely) {
            // Ids that are only guessed must not make a table faulty that has names to go by.
            return cells.fit(field, 0.5)
                    && (field != Field.ID || cells.tellRowsApart())
                    && (field != Field.SEQUENCE || cells.areRanks());
        }
        return switch (field) {
            case ID, NAME -> !cells.arePositions() && !(cells.isEmpty() && doubt > 0);
            // Under the field's own heading, a cell that does not fit is a fault.
            case SEQUENCE ->
                doubt == 0
                        || (cells.fit(field, 0)
                                && (cells.areRanks()
                                        || !headings.get(column).key().equals("order")));
            case DEMAND, SERVICE, WINDOW_START, WINDOW_END ->
                doubt == 0 || cells.isEmpty() || cells.filled().anyMatch(cell -> cell.matches("(?s).*\\d.*"));
            default -> true;
        };
    }

    /** "No" heads ids, unless it follows a column of streets that lack their numbers. */
    private void houseNumbersAfterStreet() {
        free().filter(column -> column > 0
                        && isOpen(Field.HOUSE_NUMBER)
                        && headings.get(column).key().matches("no|nr|number|nummer|numero"))
                .filter(column -> Field.STREET.isNamedBy(headings.get(column - 1))
                        && values(column - 1).filled().noneMatch(cell -> cell.matches("\\d+\\w? .*|.* \\d+\\w?")))
                .findFirst()
                .ifPresent(column -> places.put(Role.of(Field.HOUSE_NUMBER), column));
    }

    /** "Order" heads the driver's order, or else the orders' numbers. */
    private void orderNumbersAsIds() {
        if (isOpen(Field.ID)) {
            free().filter(column -> headings.get(column).key().equals("order")
                            && values(column).tellRowsApart())
                    .findFirst()
                    .ifPresent(column -> places.put(Role.of(Field.ID), column));
        }
    }

    /** A heading that is merged over two columns leaves the second without one. */
    private void splitUnderOneHeading(Field both, Field first, Field second, Predicate<ColumnValues> areSingle) {
        if (!isOpen(first) || !isOpen(second) || answered.contains(Role.of(both))) {
            return;
        }
        IntStream.range(0, texts.size() - 1)
                .filter(column -> both.doubt(headings.get(column)) >= 0
                        && texts.get(column + 1).equals(Header.unnamed(column + 1)))
                .filter(column -> areSingle.test(values(column)) && areSingle.test(values(column + 1)))
                .findFirst()
                .ifPresent(column -> {
                    boolean reversed =
                            both == Field.LAT_LNG && PositionReader.namesLongitudeFirst(headings.get(column));
                    places.values().remove(column);
                    places.put(Role.of(reversed ? second : first), column);
                    places.put(Role.of(reversed ? first : second), column + 1);
                });
    }

    private void positionsByValues() {
        if (has(Field.LAT_LNG) || has(Field.PLANE_X) || !(isOpen(Field.LAT) || isOpen(Field.LNG))) {
            return;
        }
        int[] pairs = free().filter(
                        column -> isOpen(Field.LAT_LNG) && values(column).arePositions())
                .toArray();
        int[] degrees = free().filter(column -> values(column).areDegrees()).toArray();
        if (has(Field.LAT) || has(Field.LNG)) {
            if (degrees.length == 1) {
                guess(
                        has(Field.LAT) ? Field.LNG : Field.LAT,
                        degrees[0],
                        Confidence.MEDIUM,
                        has(Field.LAT) ? "longitudes" : "latitudes",
                        "It is the only other column of degrees.");
            }
        } else if (pairs.length == 1) {
            guess(Field.LAT_LNG, pairs[0], Confidence.HIGH, "coordinates", "Its cells are pairs of degrees.");
        } else if (pairs.length == 0 && degrees.length == 2 && isOpen(Field.LAT) && isOpen(Field.LNG)) {
            int latitude = values(degrees[0]).largest() > 90 ? 1 : 0;
            boolean sure = values(degrees[1 - latitude]).largest() > 90;
            String reason = "No heading names coordinates, and these two columns hold degrees"
                    + (sure ? "." : ", which could also be the other way round.");
            guess(
                    Field.LAT,
                    degrees[latitude],
                    sure ? Confidence.MEDIUM : Confidence.LOW,
                    "latitudes",
                    reason,
                    degrees[1 - latitude]);
            guess(
                    Field.LNG,
                    degrees[1 - latitude],
                    sure ? Confidence.MEDIUM : Confidence.LOW,
                    "longitudes",
                    reason,
                    degrees[latitude]);
        }
    }

    private void windowsByValues() {
        if (!mayGuess()
                || !Stream.of(Field.WINDOW, Field.WINDOW_START, Field.WINDOW_END)
                        .allMatch(this::isOpen)) {
            return;
        }
        int[] timed = free().filter(column ->
                        !OTHER_TIMES.matcher(headings.get(column).key()).matches())
                .toArray();
        int[] windows = IntStream.of(timed)
                .filter(column -> values(column).areWindows() && values(column).allFit(Field.WINDOW))
                .toArray();
        int[] clocks = IntStream.of(timed)
                .filter(column -> values(column).areClockTimes())
                .toArray();
        if (windows.length == 1) {
            guess(Field.WINDOW, windows[0], Confidence.MEDIUM, "time windows", "Its cells are spans of time.");
        } else if (clocks.length == 2
                && clocks[1] == clocks[0] + 1
                && values(clocks[0]).comeBefore(values(clocks[1]))) {
            String reason = "Two columns side by side hold an earlier and a later time.";
            guess(Field.WINDOW_START, clocks[0], Confidence.LOW, "the windows' starts", reason);
            guess(Field.WINDOW_END, clocks[1], Confidence.LOW, "the windows' ends", reason);
        }
    }

    private void guess(Field field, int column, Confidence confidence, String what, String reason, int... others) {
        places.put(Role.of(field), column);
        assumptions.add(Assumption.of(
                        confidence,
                        sheet.name(),
                        Excerpt.quoted(texts.get(column)) + " was read as " + what + ".",
                        reason)
                .answering(
                        field.key(),
                        texts.get(column),
                        IntStream.of(others).mapToObj(texts::get).toList()));
    }

    private void dropRedundant() {
        if (has(Field.LAT) && has(Field.LNG)) {
            places.remove(Role.of(Field.LAT_LNG));
        }
        if (has(Field.WINDOW_START) || has(Field.WINDOW_END)) {
            // Beside them, a column of whole windows may hold the rows that have several.
            Integer window = places.get(Role.of(Field.WINDOW));
            if (window != null
                    && !answered.contains(Role.of(Field.WINDOW))
                    && !(values(window).allFit(Field.WINDOW)
                            && values(window)
                                    .filled()
                                    .anyMatch(cell -> WindowText.allIn(cell).size() > 1))) {
                places.remove(Role.of(Field.WINDOW));
            }
        }
        boolean picksUp = has(Field.PICKUP)
                || (has(Field.TYPE)
                        && values(places.getOrDefault(Role.of(Field.TYPE), 0))
                                .filled()
                                .anyMatch(StopType::isPickup));
        if (!picksUp && !answered.contains(Role.of(Field.PAIR))) {
            places.remove(Role.of(Field.PAIR));
        }
        if (!has(Field.DEMAND)) {
            places.remove(Role.of(Field.UOM));
        }
    }

    /** Further loads, and further windows such as {@code window_start_2}. Once one is answered, none is guessed. */
    private void matchFurther(Field field) {
        boolean load = field == Field.DEMAND || field == Field.PICKUP;
        if (!has(field) || answered.stream().anyMatch(role -> role.field() == field && role.index() > 0)) {
            return;
        }
        int index = 1;
        for (int column : free().toArray()) {
            Heading heading = headings.get(column);
            int doubt = field.doubt(heading.unnumbered());
            boolean numbered = !heading.unnumbered().equals(heading);
            if (index < Role.MOST_OF_A_FIELD
                    && doubt >= 0
                    && (numbered || load)
                    && (mayGuess() || doubt == 0)
                    && (values(column).allFit(field)
                            || (numbered && !load && values(column).fit(field, 0.5)))
                    && !(load && repeatsMeasure(field, heading))) {
                places.put(new Role(field, index++), column);
            }
        }
    }

    /** A second weight, such as the net one beside the gross one, is no further dimension. */
    private boolean repeatsMeasure(Field field, Heading heading) {
        Optional<AmountUnit.Kind> kind = LoadName.of(heading).kind();
        return kind.isPresent()
                && places.entrySet().stream()
                        .anyMatch(place -> place.getKey().field() == field
                                && LoadName.of(headings.get(place.getValue()))
                                        .kind()
                                        .equals(kind));
    }
}
