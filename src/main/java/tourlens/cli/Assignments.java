package tourlens.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import tourlens.model.BadInputException;

/** Reads option values of the form {@code name=value}. */
final class Assignments {
    private Assignments() {}

    /** Names are lower-cased. Of two values for one name, the later holds. */
    static Map<String, String> of(String option, List<String> assignments) {
        Map<String, String> values = new TreeMap<>();
        for (String assignment : assignments) {
            String[] sides = assignment.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank()) {
                throw new BadInputException(option + " takes name=value, not \"" + assignment + "\".");
            }
            values.put(sides[0].strip().toLowerCase(Locale.ROOT), sides[1].strip());
        }
        return values;
    }
}
