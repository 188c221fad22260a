package tourlens.driver.planned;

import java.util.List;
import java.util.Locale;

/**
 * The direction in which a super-zone's letters, or an area's numbers, are served. The names are serpentine: every
 * second area runs the other way, and so do the letters of every second number. Allowing for that, a station tends to
 * keep to one way, so that even one past route says something about all its zones.
 */
public record NameDirection(Kind kind, char area, int number, boolean rising) {
    /** The part of the name that rises or falls. */
    public enum Kind {
        NUMBERS,
        LETTERS
    }

    /** Whether this is the direction that rises in A-1, allowing for the alternation. */
    public boolean forwards() {
        boolean turned = kind == Kind.LETTERS && number % 2 == 0;
        return rising == (ZoneName.isOdd(area) != turned);
    }

    /**
     * The ever narrower settings in which the direction is counted. The narrow ones take over where a station's names do
     * not alternate. Model files hold these keys.
     */
    public List<String> settings() {
        String part = kind.name().toLowerCase(Locale.ROOT);
        String inLikeAreas = part + (ZoneName.isOdd(area) ? " in odd areas" : " in even areas");
        String inArea = part + " in " + area;
        if (kind == Kind.NUMBERS) {
            return List.of(part, inLikeAreas, inArea);
        }
        String numbers = number % 2 == 1 ? ", odd numbers" : ", even numbers";
        return List.of(part, inLikeAreas, inArea, inArea + numbers, inArea + "-" + number);
    }
}
