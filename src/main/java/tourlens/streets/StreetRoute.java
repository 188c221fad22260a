package tourlens.streets;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tourlens.io.file.Excerpt;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Roads;
import tourlens.model.TravelTimes;

/** One problem's stops, placed on the streets. */
final class StreetRoute implements Roads {
    /** A stop further than this from its street is named in a warning. */
    private static final double FAR_METRES = 200;

    /** Further than this, the street says nothing about the stop. */
    private static final double LOST_METRES = 2_000;

    private static final int NAMED_STOPS = 8;

    private final StreetGraph graph;
    private final Problem problem;
    private final List<Position> places;
    private final List<Optional<Anchor>> anchors;
    private @Nullable QuickestDrives lines;

    StreetRoute(StreetGraph graph, Problem problem) {
        this.graph = graph;
        this.problem = problem;
        places = problem.stops().stream()
                .map(stop -> Objects.requireNonNull(stop.position()))
                .toList();
        anchors = places.stream()
                .map(place -> graph.anchor(place)
                        .filter(anchor -> anchor.metres() <= (graph.covers(place) ? LOST_METRES : FAR_METRES)))
                .toList();
    }

    /** The problem with these streets as its roads, with their times unless it has its own, and with warnings. */
    Problem applied(String extract) {
        if (anchors.stream().allMatch(Optional::isEmpty)) {
            return problem.warning(List.of(
                    "No stop is near a street of " + extract + ", so it is not used. Does it cover this area?"));
        }
        boolean needsTimes = problem.travel().origin() == TravelTimes.Origin.ESTIMATED;
        String remedy =
                needsTimes ? " Their times are estimated, and their lines straight." : " Their lines are straight.";
        List<String> warnings = new ArrayList<>();
        warnOf(warnings, "Outside " + extract, stop -> isLost(stop) && !graph.covers(places.get(stop)), remedy);
        warnOf(
                warnings,
                "No connected street within 2 km",
                stop -> isLost(stop) && graph.covers(places.get(stop)),
                remedy);
        warnOf(warnings, "More than 200 m from a connected street", this::isFar, " Check their coordinates.");
        Problem routed = problem.withRoads(this);
        if (needsTimes) {
            DriveTimes drives = new DriveTimes(graph, places, anchors);
            warnOf(
                    warnings,
                    "Unreachable on these streets from some other stops",
                    drives.unreachable(),
                    " The missing times are estimated.");
            routed = routed.withTravel(drives.withGapsFrom(problem.matrix()));
        }
        return routed.warning(warnings);
    }

    @Override
    public synchronized List<Position> between(int from, int to) {
        List<Position> line = new ArrayList<>(List.of(places.get(from)));
        if (!isLost(from) && !isLost(to) && !places.get(from).equals(places.get(to))) {
            Anchor start = anchors.get(from).orElseThrow();
            if (lines == null) {
                lines = new QuickestDrives(graph, start);
            } else {
                lines.startAt(start, false);
            }
            for (Position point : lines.lineTo(anchors.get(to).orElseThrow())) {
                if (!point.equals(line.get(line.size() - 1))) {
                    line.add(point);
                }
            }
        }
        line.add(places.get(to));
        return List.copyOf(line);
    }

    private boolean isLost(int stop) {
        return anchors.get(stop).isEmpty();
    }

    private boolean isFar(int stop) {
        return anchors.get(stop).filter(anchor -> anchor.metres() > FAR_METRES).isPresent();
    }

    private void warnOf(List<String> warnings, String trouble, IntPredicate affected, String remedy) {
        List<String> ids = IntStream.range(0, places.size())
                .filter(affected)
                .mapToObj(stop -> problem.stop(stop).id())
                .toList();
        if (!ids.isEmpty()) {
            warnings.add(trouble + ": " + Excerpt.listed(ids, NAMED_STOPS) + "." + remedy);
        }
    }
}
