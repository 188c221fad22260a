package tourlens.io.track;

import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import tourlens.model.Position;

/**
 * A recorded track.
 *
 * @param fixes in the order of time; at least two
 * @param offset from UTC, if the file gives local times; one with no offset at all reads as local time in UTC
 */
record Track(String name, List<Fix> fixes, Optional<ZoneOffset> offset) {

    /** A position at a time, in seconds since 1970 in UTC. */
    record Fix(double time, Position position) {}

    /** Several tracks as one. */
    static Track joining(String name, List<Track> tracks) {
        return new Track(
                name,
                tracks.stream()
                        .flatMap(track -> track.fixes.stream())
                        .sorted(Comparator.comparingDouble(Fix::time))
                        .toList(),
                tracks.get(0).offset);
    }

    double start() {
        return fixes.get(0).time();
    }
}
