package tourlens.ui.map;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tourlens.method.Mark;
import tourlens.model.Roads;
import tourlens.ui.state.Frame;

/** The line of each drive on the map's plane: along the streets once fetched, and straight otherwise. */
final class RoadLines {
    private record Drive(int from, int to) {}

    private final Atlas atlas;
    private final @Nullable Roads roads;
    private final Map<Drive, List<Point>> fetched = new ConcurrentHashMap<>();

    RoadLines(Atlas atlas, @Nullable Roads roads) {
        this.atlas = atlas;
        this.roads = roads;
    }

    List<Point> between(int from, int to) {
        List<Point> line = roads == null ? null : fetched.get(new Drive(from, to));
        return line != null ? line : List.of(atlas.of(from), atlas.of(to));
    }

    boolean has(Frame frame) {
        return roads == null || drives(frame).allMatch(fetched::containsKey);
    }

    /** Routes what is missing, which is too slow for the UI thread. */
    void fetch(Frame frame) {
        Roads network = roads;
        if (network != null) {
            drives(frame).filter(drive -> !fetched.containsKey(drive)).forEach(drive -> {
                Stream<Point> streets =
                        network.between(drive.from(), drive.to()).stream().map(Mercator::project);
                fetched.put(
                        drive,
                        Stream.of(Stream.of(atlas.of(drive.from())), streets, Stream.of(atlas.of(drive.to())))
                                .flatMap(part -> part)
                                .toList());
            });
        }
    }

    private static Stream<Drive> drives(Frame frame) {
        return Stream.concat(
                        frame.schedule().visits().map(visit -> new Drive(visit.from(), visit.stop())),
                        frame.marks(Mark.Arc.class).stream().map(arc -> new Drive(arc.from(), arc.to())))
                .filter(drive -> drive.from() != drive.to());
    }
}
