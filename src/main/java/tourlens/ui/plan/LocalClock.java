package tourlens.ui.plan;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Unit;

/**
 * How moments are shown. Challenge routes count in UTC, and are shown in the depot's own time where that is known.
 *
 * @param offset seconds to add to the problem's clock
 * @param zone such as "PDT" or "UTC"; empty where the input's clock is already the user's
 */
public record LocalClock(Unit unit, double offset, String zone) {
    private static final Pattern MOMENT = Pattern.compile("\\b(\\d\\d):(\\d\\d)(?: ([+-]\\d)\\b)?");

    /** A box of latitudes and longitudes that lies within one time zone, with the first letter of that zone's abbreviation. */
    private record Area(String zone, String initial, double south, double north, double west, double east) {
        boolean holds(Position place) {
            return place.y() >= south && place.y() <= north && place.x() >= west && place.x() <= east;
        }
    }

    // The challenge was driven in the United States. Near a zone's border, no guess is made.
    private static final List<Area> AREAS = List.of(
            new Area("America/Los_Angeles", "P", 32.7, 41.9, -125, -115),
            new Area("America/Los_Angeles", "P", 41.9, 49, -125, -118.3),
            new Area("America/Denver", "M", 32.1, 45, -109, -104.5),
            new Area("America/Chicago", "C", 29.3, 46, -100, -88.2),
            new Area("America/Chicago", "C", 41.2, 45, -88.2, -87.1),
            new Area("America/New_York", "E", 25, 45, -84, -68));

    public static LocalClock of(Problem problem) {
        if (problem.provenance().station().isEmpty() || problem.unit() != Unit.SECONDS) {
            return new LocalClock(problem.unit(), 0, "");
        }
        return Optional.ofNullable(problem.stop(Problem.DEPOT).position())
                .flatMap(depot ->
                        AREAS.stream().filter(area -> area.holds(depot)).findFirst())
                .flatMap(area -> in(area, problem))
                .orElseGet(() -> new LocalClock(Unit.SECONDS, 0, "UTC"));
    }

    private static Optional<LocalClock> in(Area area, Problem problem) {
        ZoneId zone = ZoneId.of(area.zone());
        try {
            Instant departure = LocalDate.parse(problem.provenance().date())
                    .atStartOfDay(ZoneOffset.UTC)
                    .toInstant()
                    .plusSeconds((long) problem.departure());
            String name = area.initial() + (zone.getRules().isDaylightSavings(departure) ? "DT" : "ST");
            return Optional.of(new LocalClock(
                    Unit.SECONDS, zone.getRules().getOffset(departure).getTotalSeconds(), name));
        } catch (DateTimeParseException noDate) {
            return Optional.empty();
        }
    }

    public String moment(double time) {
        return unit.moment(time + offset);
    }

    /** A moment with the name of its zone, if that needs saying. */
    public String namedMoment(double time) {
        return (moment(time) + " " + zone).strip();
    }

    /** Without the day, for an axis that goes round the clock. */
    public String timeOfDay(double time) {
        return unit == Unit.SECONDS && offset != 0
                ? unit.moment(Math.floorMod((long) (time + offset), 86_400))
                : moment(time);
    }

    /** Methods write their sentences on the problem's clock; this puts each moment in them on the local one. */
    public String localised(String sentence) {
        return offset == 0
                ? sentence
                : MOMENT.matcher(sentence)
                        .replaceAll(found -> moment(3600.0 * Integer.parseInt(found.group(1))
                                + 60 * Integer.parseInt(found.group(2))
                                + (found.group(3) == null ? 0 : 86_400 * Integer.parseInt(found.group(3)))));
    }
}
