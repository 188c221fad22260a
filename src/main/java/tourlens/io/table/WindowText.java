package tourlens.io.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The two ends of a time window as one cell writes them: "9:00-11:30", "before 12" or "between 2 and 4 pm".
 *
 * @param start empty where the window is open
 */
public record WindowText(String start, String end) {
    private static final int LONGEST = 400;
    private static final Pattern LIST =
            Pattern.compile("(?iu)[;,&|\\n]| [/+] |(?<=[:.h]\\d\\d|[hm])/| (?:and|or|und|et|y|e|en) ");
    private static final Pattern OPENING =
            Pattern.compile("(?iu)^(?:between|from|von|zwischen|entre|de|das|dalle|van|tussen|od|с) ");
    private static final Pattern BETWEEN =
            Pattern.compile("(?iu) (?:-|to|till|until|and|bis|und|à|a|às|as|et|y|alle|tot|en|do|до) |[–—~〜～]");
    private static final Pattern BEFORE = Pattern.compile(
            "(?iu)(?:(?:before|by|until|till|pre|not after|no later than|latest|bis|vor|avant|jusqu'à|antes de(?: las)?|hasta(?: las)?|até|entro(?: le)?|voor|tot|do|до)[ -]|[<≤]=? ?)(.+)");
    private static final Pattern AFTER = Pattern.compile(
            "(?iu)(?:(?:after|from|not before|earliest|ab|nach|après|dès|à partir de|después de(?: las)?|desde(?: las)?|após|dopo(?: le)?|dalle|na|vanaf|od|после|с) |[>≥]=? ?)(.+)");
    private static final Set<String> OPEN = Heading.keysOf(
            "any anytime allday flexible open eod endofday cob nodeadline nopreference egal ganztags jederzeit");
    private static final Set<String> MORNING =
            Heading.keysOf("am morning mornings vormittag vormittags matin manana manha mattina ochtend 午前 午前中 上午");
    private static final Set<String> AFTERNOON =
            Heading.keysOf("pm afternoon afternoons nachmittag nachmittags apresmidi tarde pomeriggio middag 午後 下午");
    private static final String NOON = "12:00";

    /** Whether the cell sets no limit. */
    public static boolean isOpen(String cell) {
        return cell.isEmpty()
                || cell.equals("24/7")
                || (Character.isLetter(cell.charAt(0)) && OPEN.contains(Heading.keyOf(cell)));
    }

    /** Whether the cell names a half of the day. */
    public static boolean isHalfDay(String cell) {
        return !cell.isEmpty()
                && Character.isLetter(cell.charAt(0))
                && (MORNING.contains(Heading.keyOf(cell)) || AFTERNOON.contains(Heading.keyOf(cell)));
    }

    /** The cell's one or more windows; none if it has another form. */
    public static List<WindowText> allIn(String cell) {
        if (cell.length() > LONGEST) {
            return List.of();
        }
        List<Optional<WindowText>> listed = LIST.splitAsStream(cell)
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .map(WindowText::oneIn)
                .toList();
        return listed.size() > 1 && listed.stream().allMatch(Optional::isPresent)
                ? listed.stream().map(Optional::orElseThrow).toList()
                : oneIn(cell).stream().toList();
    }

    /** The time in "by 10:00" or "after 10:00", where the column already says which end it is. */
    static String withoutPreposition(String cell, boolean isEnd) {
        if (cell.isEmpty() || Character.isDigit(cell.charAt(0))) {
            return cell;
        }
        Matcher limit = (isEnd ? BEFORE : AFTER).matcher(cell);
        return limit.matches() ? limit.group(1) : cell;
    }

    private static Optional<WindowText> oneIn(String text) {
        if (isHalfDay(text)) {
            return Optional.of(
                    MORNING.contains(Heading.keyOf(text)) ? new WindowText("", NOON) : new WindowText(NOON, ""));
        }
        Matcher before = BEFORE.matcher(text);
        if (before.matches()) {
            return Optional.of(new WindowText("", before.group(1)));
        }
        String range = OPENING.matcher(text).replaceFirst("");
        String[] ends = BETWEEN.split(range, 3);
        ends = ends.length == 2 ? ends : range.split("-", 3);
        if (ends.length == 2) {
            return Optional.of(new WindowText(ends[0].strip(), ends[1].strip()));
        }
        Matcher after = AFTER.matcher(text);
        return after.matches() ? Optional.of(new WindowText(after.group(1), "")) : Optional.empty();
    }
}
