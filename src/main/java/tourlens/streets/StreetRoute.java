package tourlens.streets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tourlens.io.file.Excerpt;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Roads;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;

/** One problem's stops, placed on the streets. */
final class StreetRoute implements Roads {
    /** A stop further than this from its street is named in a warning. */
    private static final double FAR_METRES = 200;

    /** Further than this, the street says nothing about the stop. */
    private static final double LOST_METRES = 2_000;

    /** Between a stop and its street: 15 km/h. */
    private static final double OFF_STREET_METRES_PER_SECOND = 15 / 3.6;

    private static final int NAMED_STOPS = 8;
    private static final String ESTIMATED = " Their times are estimated, and their lines straight.";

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
        Optional<Anchor> any = anchors.stream().flatMap(Optional::stream).findFirst();
        if (any.isEmpty()) {
            return problem.warning(List.of(
                    "No stop is near a street of " + extract + ", so it is not used. Does it cover this area?"));
        }
        boolean needsTimes = problem.travel().origin() == TravelTimes.Origin.ESTIMATED;
        String remedy = needsTimes ? ESTIMATED : " Their lines are straight.";
        List<String> warnings = new ArrayList<>();
        name(warnings, "Outside " + extract, stop -> isLost(stop) && !graph.covers(places.get(stop)), remedy);
        name(
                warnings,
                "No connected street within 2 km",
                stop -> isLost(stop) && graph.covers(places.get(stop)),
                remedy);
        name(warnings, "More than 200 m from a connected street", this::isFar, " Check their coordinates.");
        Problem routed = problem.withRoads(this);
        if (needsTimes) {
            double[] drives = drives(any.get());
            IntPredicate cutOff = unreachable(drives);
            name(
                    warnings,
                    "Unreachable on these streets from some other stops",
                    cutOff,
                    " The missing times are estimated.");
            routed = routed.withTravel(withEstimatesInGaps(drives));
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

    /** Row by row; infinite where the streets give no answer. */
    private double[] drives(Anchor any) {
        int size = places.size();
        double[] drives = new double[size * size];
        Arrays.fill(drives, Double.POSITIVE_INFINITY);
        int workers = Runtime.getRuntime().availableProcessors();
        IntStream.range(0, workers).parallel().forEach(worker -> {
            QuickestDrives search = new QuickestDrives(graph, any);
            for (int from = worker; from < size; from += workers) {
                fill(drives, search, from, false);
            }
        });
        // The depot is often far away: one search back from it spares every other search the trip there.
        fill(drives, new QuickestDrives(graph, any), Problem.DEPOT, true);
        return drives;
    }

    private void fill(double[] drives, QuickestDrives search, int stop, boolean backwards) {
        if (isLost(stop)) {
            return;
        }
        int size = places.size();
        Anchor source = anchors.get(stop).orElseThrow();
        search.startAt(source, backwards);
        for (int other = 1; other < size; other++) {
            if (!isLost(other)) {
                Anchor target = anchors.get(other).orElseThrow();
                double offStreet = (source.metres() + target.metres()) / OFF_STREET_METRES_PER_SECOND;
                drives[backwards ? other * size + stop : stop * size + other] =
                        places.get(stop).equals(places.get(other)) ? 0 : search.secondsTo(target) + offStreet;
            }
        }
    }

    /** The stops that have no drive to or from the stop which is connected best. */
    private IntPredicate unreachable(double[] drives) {
        int size = places.size();
        BiPredicate<Integer, Integer> linked = (one, other) -> one.equals(other)
                || (Double.isFinite(drives[one * size + other]) && Double.isFinite(drives[other * size + one]));
        int hub = Problem.DEPOT;
        long most = 0;
        for (int stop = 0; stop < size && 2 * most <= size; stop++) {
            int candidate = stop;
            long links = IntStream.range(0, size)
                    .filter(other -> linked.test(candidate, other))
                    .count();
            if (!isLost(stop) && links > most) {
                hub = stop;
                most = links;
            }
        }
        int best = hub;
        return stop -> !isLost(stop) && !linked.test(best, stop);
    }

    private TravelMatrix withEstimatesInGaps(double[] drives) {
        int size = places.size();
        for (int cell = 0; cell < drives.length; cell++) {
            if (Double.isInfinite(drives[cell])) {
                drives[cell] = problem.matrix().between(cell / size, cell % size);
            }
        }
        return TravelMatrix.wrapping(size, drives, TravelTimes.Origin.STREETS);
    }

    private boolean isLost(int stop) {
        return anchors.get(stop).isEmpty();
    }

    private boolean isFar(int stop) {
        return anchors.get(stop).filter(anchor -> anchor.metres() > FAR_METRES).isPresent();
    }

    private void name(List<String> warnings, String trouble, IntPredicate affected, String remedy) {
        List<String> ids = IntStream.range(0, places.size())
                .filter(affected)
                .mapToObj(stop -> problem.stop(stop).id())
                .toList();
        if (!ids.isEmpty()) {
            warnings.add(trouble + ": " + Excerpt.listed(ids, NAMED_STOPS) + "." + remedy);
        }
    }
}
