package tourlens.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tourlens.method.Mark;
import tourlens.method.Step;
import tourlens.method.Steps;
import tourlens.method.Term;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.Schedule;
import tourlens.model.Stop;
import tourlens.model.TravelMatrix;
import tourlens.search.NearestFirst;

/** Section 3.4.1: fills each zone's path between its entry and exit, farthest stop first, zone after zone. */
final class FarthestInsertion {
    private static final double TIE = 1e-6;
    private static final double PLACED = Double.NEGATIVE_INFINITY;
    /** A zone with fewer stops takes no noticeable time, so it is finished even if the run is stopped. */
    private static final int INSERTIONS_PER_CHECK = 256;

    private final ZoneTour tour;
    private final Zones zones;
    private final TravelMatrix times;
    private final List<ZoneEnds> zoneEnds;
    private final double windowWeight;
    private final WorkLimit workLimit;
    private final Steps steps;

    /** The paths of the zones so far; the last one may be unfinished. */
    private final List<ZonePath> paths = new ArrayList<>();

    FarthestInsertion(ZoneTour tour, List<ZoneEnds> zoneEnds, Weights weights, WorkLimit workLimit, Steps steps) {
        this.tour = tour;
        this.zones = tour.zones();
        this.times = zones.problem().matrix();
        this.zoneEnds = zoneEnds;
        this.windowWeight = weights.windowWeight();
        this.workLimit = workLimit;
        this.steps = steps;
    }

    Route route() {
        int from = Problem.DEPOT;
        double clock = zones.problem().departure();
        for (ZoneEnds ends : zoneEnds) {
            int[] stops = zones.zoning().stopsOf(ends.zone());
            ZonePath path =
                    new ZonePath(zones.problem(), ends, stops.length, clock + times.between(from, ends.entry()));
            paths.add(path);
            fill(path, stops);
            from = path.stop(path.size() - 1);
            clock = path.finish();
        }
        Route route = Route.of(placed().toArray());
        steps.add(() -> step(tour, route.stream(), summary(route)));
        return route;
    }

    private void fill(ZonePath path, int[] stops) {
        // Each stop's time from the nearest placed one, until it is placed itself.
        double[] gaps = new double[stops.length];
        Arrays.fill(gaps, Double.POSITIVE_INFINITY);
        for (int position = 0; position < path.size(); position++) {
            updateGaps(gaps, stops, path.stop(position));
        }
        while (path.size() < stops.length) {
            if (path.size() % INSERTIONS_PER_CHECK == 0 && workLimit.mustStop()) {
                int[] left = IntStream.range(0, stops.length)
                        .filter(index -> gaps[index] > PLACED)
                        .map(index -> stops[index])
                        .toArray();
                path.append(NearestFirst.order(times, path.stop(path.lastPosition() - 1), left));
                return;
            }
            int farthest = 0;
            for (int index = 1; index < stops.length; index++) {
                farthest = gaps[index] > gaps[farthest] ? index : farthest;
            }
            double gap = gaps[farthest];
            ZonePath.Insertion shortest = shortest(path, stops[farthest]);
            ZonePath.Insertion chosen = cheapest(path, shortest);
            path.apply(chosen);
            updateGaps(gaps, stops, chosen.stop());
            steps.add(() -> step(path, chosen, shortest, gap));
        }
    }

    private void updateGaps(double[] gaps, int[] stops, int placed) {
        for (int index = 0; index < stops.length; index++) {
            gaps[index] = stops[index] == placed ? PLACED : Math.min(gaps[index], times.between(placed, stops[index]));
        }
    }

    private static ZonePath.Insertion shortest(ZonePath path, int stop) {
        int best = 1;
        double least = Double.POSITIVE_INFINITY;
        for (int position = 1; position <= path.lastPosition(); position++) {
            double detour = path.detour(stop, position);
            if (detour < least) {
                least = detour;
                best = position;
            }
        }
        return path.evaluate(stop, best);
    }

    /** The best place by equation 5. Where waiting makes several equal, the one with the least driving. */
    private ZonePath.Insertion cheapest(ZonePath path, ZonePath.Insertion shortest) {
        ZonePath.Insertion best = shortest;
        if (workLimit.allows((long) path.size() * path.evaluationCost())) {
            for (int position = 1; position <= path.lastPosition(); position++) {
                ZonePath.Insertion other = path.evaluate(shortest.stop(), position);
                double gain = best.cost(windowWeight) - other.cost(windowWeight);
                if (gain > TIE || (gain > -TIE && other.detour() < best.detour())) {
                    best = other;
                }
            }
        }
        return best;
    }

    /** The paths so far, then the entries and exits of the zones to come. */
    private IntStream placed() {
        return IntStream.concat(
                paths.stream().flatMapToInt(ZonePath::stops),
                zoneEnds.stream().skip(paths.size()).flatMapToInt(ZoneEnds::stops));
    }

    private Step step(ZonePath path, ZonePath.Insertion chosen, ZonePath.Insertion shortest, double gap) {
        int stop = chosen.stop();
        int before = path.stop(chosen.position() - 1);
        int after = chosen.position() + 1 < path.size() ? path.stop(chosen.position() + 1) : Problem.DEPOT;
        int zone = zones.zoning().zoneOf(stop);
        String place = after == Problem.DEPOT
                ? "last, after " + zones.stopName(before)
                : "between " + zones.stopName(before) + " and " + zones.stopName(after);
        String drive = (chosen.detour() < 0 ? ", saving " : ", adding ") + zones.duration(Math.abs(chosen.detour()));
        String sentence = zones.stopName(stop) + " is farthest from the path in " + zones.name(zone) + " ("
                + zones.duration(gap) + ") and goes " + place + drive + reason(chosen, shortest) + ".";
        return step(tour, placed(), sentence)
                .marking(
                        new Mark.OnZone(zone),
                        new Mark.OnStop(stop, Mark.Role.FOCUS),
                        new Mark.Arc(before, after, Mark.Change.REMOVED),
                        new Mark.Arc(before, stop, Mark.Change.ADDED),
                        new Mark.Arc(stop, after, Mark.Change.ADDED));
    }

    private String reason(ZonePath.Insertion chosen, ZonePath.Insertion shortest) {
        if (chosen.position() == shortest.position()) {
            return "";
        }
        return windowWeight > 0 && chosen.late() < shortest.late() - TIE
                ? ", to avoid " + zones.duration(shortest.late() - chosen.late()) + " of lateness"
                : ", to finish " + zones.duration(shortest.delay() - chosen.delay()) + " sooner by waiting less";
    }

    private String summary(Route route) {
        Schedule schedule = Schedule.of(zones.problem(), Plan.of(route));
        String late = schedule.late() > 0 ? ", with " + zones.duration(schedule.late()) + " of lateness" : "";
        return "Every stop is placed: " + zones.duration(schedule.travel()) + " of driving, back at the station at "
                + zones.problem().unit().moment(zones.problem().departure() + schedule.finish()) + late + ".";
    }

    /**
     * A step of the last phase, with the figures of the stops that are placed. They are summed here, since a whole
     * {@link Schedule} for every step takes ten times as long as the method.
     */
    static Step step(ZoneTour tour, IntStream placed, String sentence) {
        Problem problem = tour.zones().problem();
        int[] stops = placed.toArray();
        double clock = problem.departure();
        double travel = 0;
        double late = 0;
        for (int leg = 0; stops.length > 0 && leg <= stops.length; leg++) {
            boolean home = leg == stops.length;
            int to = home ? Problem.DEPOT : stops[leg];
            Stop stop = problem.stop(to);
            double drive = problem.travel().between(leg == 0 ? Problem.DEPOT : stops[leg - 1], to, clock);
            double start =
                    home ? clock + drive : Math.max(clock + drive, stop.window().start());
            travel += drive;
            late += Math.max(0, start - stop.window().end());
            clock = home ? start : start + stop.service();
        }
        return Step.of(ZoneHeuristic.STOPS, sentence, Plan.tour(stops))
                .along(tour.asOrder())
                .measuring(
                        Term.time("Drive", travel),
                        Term.time("Late", late),
                        Term.time("Finish", clock - problem.departure()));
    }
}
