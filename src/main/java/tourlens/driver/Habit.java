package tourlens.driver;

import java.util.List;
import java.util.Locale;

/**
 * One of the two ways in which a super-zone's names can be walked. A station tends to keep to one.
 *
 * @param forwards whether the letters or numbers rise
 */
record Habit(Kind kind, char area, int number, boolean forwards) {
    /** The part of the name that is walked. */
    enum Kind {
        NUMBERS,
        LETTERS
    }

    /**
     * The ever narrower settings in which the habit is counted. Names snake like the aisles of a warehouse, so every
     * second area, and every second number within it, runs the same way. Model files hold these keys.
     */
    List<String> settings() {
        String what = kind.name().toLowerCase(Locale.ROOT) + " in ";
        String areas = ZoneName.isOdd(area) ? "odd areas" : "even areas";
        if (kind == Kind.NUMBERS) {
            return List.of(what + areas, what + area);
        }
        String numbers = number % 2 == 1 ? ", odd numbers" : ", even numbers";
        return List.of(what + areas + numbers, what + area + numbers, what + area + "-" + number);
    }
}
