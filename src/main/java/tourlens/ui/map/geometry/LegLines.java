package tourlens.ui.map.geometry;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import tourlens.method.Mark;
import tourlens.model.Roads;
import tourlens.ui.plan.PlanSnapshot;

/** The line of each leg on the map's plane: along the streets once fetched, and straight otherwise. */
public final class LegLines {
    private record Leg(int from, int to) {}

    private final StopPositions positions;
    private final @Nullable Roads roads;
    private final Map<Leg, List<Point>> fetched = new ConcurrentHashMap<>();

    private volatile Envelope bounds = new Envelope();

    public LegLines(StopPositions positions, @Nullable Roads roads) {
        this.positions = positions;
        this.roads = roads;
    }

    public List<Point> between(int from, int to) {
        List<Point> line = roads == null ? null : fetched.get(new Leg(from, to));
        return line != null ? line : List.of(positions.of(from), positions.of(to));
    }

    public boolean has(PlanSnapshot snapshot) {
        return roads == null || legs(snapshot).allMatch(fetched::containsKey);
    }

    /** Routes what is missing, which is too slow for the UI thread. */
    public void fetch(PlanSnapshot snapshot) {
        Roads network = roads;
        if (network != null) {
            legs(snapshot).filter(drive -> !fetched.containsKey(drive)).forEach(drive -> {
                Stream<Point> streets =
                        network.between(drive.from(), drive.to()).stream().map(positions::project);
                fetched.put(
                        drive,
                        Stream.of(Stream.of(positions.of(drive.from())), streets, Stream.of(positions.of(drive.to())))
                                .flatMap(part -> part)
                                .toList());
            });
            if (snapshot.isFinished()) {
                Envelope wider = new Envelope(bounds);
                legs(snapshot)
                        .flatMap(leg -> between(leg.from(), leg.to()).stream())
                        .forEach(point -> wider.expandToInclude(point.x(), point.y()));
                bounds = wider;
            }
        }
    }

    private static Stream<Leg> legs(PlanSnapshot snapshot) {
        return Stream.concat(
                        snapshot.schedule().visits().map(visit -> new Leg(visit.from(), visit.stop())),
                        snapshot.marks(Mark.Arc.class).stream().map(arc -> new Leg(arc.from(), arc.to())))
                .filter(drive -> drive.from() != drive.to());
    }

    /** Around the legs of all finished plans so far. It only grows, so that the map stays still while a slider is dragged. */
    public Envelope bounds() {
        return new Envelope(bounds);
    }

    /** How many legs have been routed, which only grows. */
    public int size() {
        return fetched.size();
    }
}
