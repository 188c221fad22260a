package tourlens.io.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A column's heading, reduced to what tells its meaning.
 *
 * @param words in lower case, without accents, punctuation or remarks in brackets
 * @param whole the same with the remarks
 */
public record Heading(List<String> words, List<String> whole) {
    private static final Pattern REMARK = Pattern.compile("\\([^()]*+\\)|\\[[^\\[\\]]*+]");
    private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final int LONGEST = 100;

    public static Heading of(String text) {
        String start = text.substring(0, Math.min(text.length(), LONGEST));
        String plain = ACCENT.matcher(Normalizer.normalize(start, Normalizer.Form.NFKD))
                .replaceAll("");
        return new Heading(split(REMARK.matcher(plain).replaceAll(" ")), split(plain));
    }

    /** Whether a cell could stand in a row of units. "M" and "H" are more often ids. */
    static boolean isUnit(String cell) {
        String unit = String.join("", of(cell).whole);
        return (unit.isEmpty() && cell.length() <= 3)
                || (!unit.matches("[mh]") && DurationParser.secondsIn(unit).isPresent())
                || unit.matches("deg|degrees|hh?mm(ss)?|mmss|kg|lbs?|m3|pcs");
    }

    static String joined(String heading, String unit) {
        boolean said = of(unit).whole.isEmpty() || of(heading).whole.containsAll(of(unit).whole);
        return said ? heading : heading + " (" + unit.replaceAll("[()\\[\\]]", "") + ")";
    }

    private static List<String> split(String text) {
        return BREAK.splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    public String key() {
        return String.join("", words);
    }

    /** "service" for "Service in minutes". */
    public String keyWithoutUnit() {
        int end = words.size();
        if (end > 1 && DurationParser.secondsIn(words.get(end - 1)).isPresent()) {
            end -= end > 2 && words.get(end - 2).equals("in") ? 2 : 1;
        }
        return String.join("", words.subList(0, end));
    }

    /** The seconds in the unit of time that the heading names. A pattern such as "h:mm" names none. */
    public Optional<Double> unit() {
        return whole.contains("mm")
                ? Optional.empty()
                : whole.stream()
                        .flatMap(word -> DurationParser.secondsIn(word).stream())
                        .reduce((first, last) -> last);
    }

    /** Whether a heading such as "Duration (mm:ss)" says that two-part times have no hours. */
    boolean countsMinutesAndSeconds() {
        return whole.contains("ss") && !whole.contains("hh") && !whole.contains("h");
    }
}
