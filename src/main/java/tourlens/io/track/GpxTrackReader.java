package tourlens.io.track;

import java.io.StringReader;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tourlens.io.file.Excerpt;
import tourlens.io.file.TextFile;
import tourlens.io.table.source.GpxPoints;
import tourlens.io.table.source.XmlEvents;
import tourlens.model.BadInputException;
import tourlens.model.Position;
import tourlens.model.Words;

/** Reads the tracks of a GPX file. Segments are joined, since a gap shows in the times. */
final class GpxTrackReader implements XmlEvents.Listener {
    static final int MOST_POINTS = 500_000;

    private static final Pattern TIME = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)[T ](\\d\\d:\\d\\d(?::\\d\\d(?:[.,]\\d{1,9})?)?) ?(Z|[+-]\\d\\d(?::?\\d\\d)?)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(\\d{1,9}[.,]?\\d{0,30}|[.,]\\d{1,30})([eE][+-]?\\d{1,2})?");

    /** The tracks that have two or more timed points, and what was left out. */
    record Contents(List<Track> tracks, List<String> warnings) {}

    private final Path file;
    private final Deque<String> open = new ArrayDeque<>();
    private final List<Track> tracks = new ArrayList<>();
    private final List<Track.Fix> fixes = new ArrayList<>();
    private Map<String, String> point = Map.of();
    private String time = "";
    private String name = "";
    private Optional<ZoneOffset> offset = Optional.empty();
    private int points;
    private int untimed;

    private GpxTrackReader(Path file) {
        this.file = file;
    }

    /** Gives at least one track, or throws a {@link BadInputException}. */
    static Contents read(Path file) {
        if (!GpxPoints.recognises(TextFile.head(file))) {
            throw new BadInputException(file + " is not a GPX file. Export the track as GPX.");
        }
        GpxTrackReader reader = new GpxTrackReader(file);
        XmlEvents.walk(file.toString(), new StringReader(TextFile.read(file).stripLeading()), reader);
        if (reader.tracks.isEmpty()) {
            throw new BadInputException(file
                    + (reader.untimed > 0
                            ? ": the track's points have no times, so its halts cannot be found. Export it with times."
                            : " holds no track of two or more points. Waypoints and routes are not a recording."));
        }
        return new Contents(
                reader.tracks,
                reader.untimed == 0
                        ? List.of()
                        : List.of(file + ": left out " + Words.count(reader.untimed, "track point")
                                + " without a time."));
    }

    @Override
    public void start(String element, Map<String, String> attributes) {
        open.push(element);
        if (element.equals("trkpt")) {
            if (++points > MOST_POINTS) {
                throw new BadInputException(file + " has more than the limit of " + MOST_POINTS
                        + " track points. Split it into a file for each day.");
            }
            point = attributes;
            time = "";
        }
    }

    @Override
    public void end(String element, String text) {
        open.pop();
        String parent = Objects.requireNonNullElse(open.peek(), "");
        if (element.equals("time") && parent.equals("trkpt")) {
            time = TextFile.tidy(text);
        } else if (element.equals("name") && parent.equals("trk")) {
            name = TextFile.tidy(text);
        } else if (element.equals("trkpt")) {
            addPoint();
        } else if (element.equals("trk")) {
            if (fixes.size() > 1) {
                fixes.sort(Comparator.comparingDouble(Track.Fix::time));
                tracks.add(new Track(name, List.copyOf(fixes), offset));
            }
            fixes.clear();
            name = "";
        }
    }

    private void addPoint() {
        Position position = Position.ofLatLng(degrees("lat", 90), degrees("lon", 180));
        if (time.isEmpty()) {
            untimed++;
        } else if (position.x() != 0 || position.y() != 0) {
            // Receivers write 0, 0 while they have no fix.
            fixes.add(new Track.Fix(seconds(), position));
        }
    }

    private double degrees(String attribute, double most) {
        String text = point.getOrDefault(attribute, "").strip();
        double value = DECIMAL.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
        if (!(Math.abs(value) <= most)) {
            throw fault(attribute + " must be degrees from -" + (int) most + " to " + (int) most + ", not "
                    + Excerpt.quoted(text));
        }
        return value;
    }

    private double seconds() {
        Matcher parts = TIME.matcher(time);
        if (!parts.matches()) {
            throw notATime();
        }
        try {
            String zone = parts.group(3);
            ZoneOffset given = zone == null ? ZoneOffset.UTC : ZoneOffset.of(zone.toUpperCase(Locale.ROOT));
            if (fixes.isEmpty()) {
                offset = zone != null && given.equals(ZoneOffset.UTC) ? Optional.empty() : Optional.of(given);
            }
            Instant moment = LocalDate.parse(parts.group(1))
                    .atTime(LocalTime.parse(parts.group(2).replace(',', '.')))
                    .toInstant(given);
            return moment.toEpochMilli() / 1000.0;
        } catch (DateTimeException e) {
            throw notATime();
        }
    }

    private BadInputException notATime() {
        return fault(Excerpt.quoted(time) + " is not a time like 2024-05-17T08:30:00Z");
    }

    private BadInputException fault(String cause) {
        return new BadInputException(file + ", track point " + points + ": " + cause + ".");
    }
}
