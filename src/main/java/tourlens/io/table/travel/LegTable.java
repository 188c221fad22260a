package tourlens.io.table.travel;

import java.util.List;
import java.util.Optional;
import tourlens.io.file.Excerpt;
import tourlens.io.file.PlaceIds;
import tourlens.io.table.Sheet;
import tourlens.io.table.Warnings;
import tourlens.model.TravelCurve;

/** The times or distances in a travel table, between places as its {@link PlaceIds} number them. */
interface LegTable {
    PlaceIds places();

    LegUnit unit();

    /** The distances beside the times, if there are both. */
    default Optional<LegTable> distances() {
        return Optional.empty();
    }

    /** Seconds, or metres; NaN where the table has none, and infinite where there is no way. */
    double value(int from, int to);

    default boolean variesWithTime() {
        return false;
    }

    /** Only for a pair that has a time. */
    default TravelCurve curve(int from, int to) {
        return TravelCurve.constant(value(from, to));
    }

    static void noteUnused(Sheet sheet, List<String> headings, Warnings warnings) {
        if (!headings.isEmpty()) {
            warnings.add(sheet.name() + ": these columns are not used: " + Excerpt.quoted(headings) + ".");
        }
    }
}
