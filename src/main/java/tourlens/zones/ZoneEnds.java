package tourlens.zones;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tourlens.method.Mark;
import tourlens.method.Step;
import tourlens.method.Steps;
import tourlens.model.Problem;
import tourlens.model.TravelMatrix;
import tourlens.model.Zoning;

/**
 * Section 3.4: the stops at which the route enters and leaves one zone.
 *
 * @param exit the entry again in a zone of one stop; {@link #OPEN} in the last zone, whose path may end anywhere
 */
record ZoneEnds(int zone, int entry, int exit) {
    static final int OPEN = -1;

    /** Joins each zone to the next by their closest two stops. */
    static List<ZoneEnds> along(ZoneTour tour, Steps steps) {
        Zoning zoning = tour.zones().zoning();
        TravelMatrix times = tour.zones().problem().matrix();
        List<ZoneEnds> zoneEnds = new ArrayList<>();
        for (int position = 1; position <= tour.last(); position++) {
            int[] left = zoning.stopsOf(tour.at(position - 1));
            int entry = closestEntry(times, left, zoning.stopsOf(tour.at(position)));
            int closest = closestExit(times, left, entry, OPEN);
            int exit = zoneEnds.isEmpty() ? closest : leaveLast(zoneEnds, times, left, entry);
            zoneEnds.add(new ZoneEnds(tour.at(position), entry, OPEN));
            steps.add(() -> step(tour, zoneEnds, exit, closest));
        }
        return zoneEnds;
    }

    /** The entry, then the exit if that is another stop. */
    IntStream stops() {
        return exit == OPEN || exit == entry ? IntStream.of(entry) : IntStream.of(entry, exit);
    }

    /** Gives the last zone its exit: the stop closest to the next entry, but not its own entry if there is a choice. */
    private static int leaveLast(List<ZoneEnds> zoneEnds, TravelMatrix times, int[] stops, int nextEntry) {
        ZoneEnds last = zoneEnds.remove(zoneEnds.size() - 1);
        int exit = closestExit(times, stops, nextEntry, stops.length > 1 ? last.entry : OPEN);
        zoneEnds.add(new ZoneEnds(last.zone, last.entry, exit));
        return exit;
    }

    private static int closestEntry(TravelMatrix times, int[] left, int[] entered) {
        int entry = entered[0];
        double least = Double.POSITIVE_INFINITY;
        for (int from : left) {
            for (int to : entered) {
                if (times.between(from, to) < least) {
                    least = times.between(from, to);
                    entry = to;
                }
            }
        }
        return entry;
    }

    private static int closestExit(TravelMatrix times, int[] stops, int nextEntry, int barred) {
        int exit = OPEN;
        for (int stop : stops) {
            if (stop != barred && (exit == OPEN || times.between(stop, nextEntry) < times.between(exit, nextEntry))) {
                exit = stop;
            }
        }
        return exit;
    }

    private static Step step(ZoneTour tour, List<ZoneEnds> zoneEnds, int exit, int closest) {
        Zones zones = tour.zones();
        ZoneEnds entered = zoneEnds.get(zoneEnds.size() - 1);
        String drive = zones.duration(zones.problem().matrix().between(exit, entered.entry));
        String entering = zones.name(entered.zone) + " at " + zones.stopName(entered.entry);
        String leaving = "Leave " + zones.name(zones.zoning().zoneOf(exit)) + " at " + zones.stopName(exit)
                + " and enter " + entering;
        String sentence;
        List<Mark> marks = new ArrayList<>(List.of(
                new Mark.OnZone(entered.zone),
                new Mark.OnStop(entered.entry, Mark.Role.ENTRY),
                new Mark.Arc(exit, entered.entry, Mark.Change.ADDED)));
        if (exit == Problem.DEPOT) {
            sentence = "Enter " + entering + ", its closest stop to the station: " + drive + ".";
        } else if (exit == closest) {
            sentence = leaving + ", their closest two stops: " + drive + ".";
        } else {
            sentence =
                    leaving + ": " + drive + ". " + zones.stopName(closest) + " is closer, but is already the way in.";
            marks.add(new Mark.Arc(closest, entered.entry, Mark.Change.CONSIDERED));
        }
        if (exit != Problem.DEPOT) {
            marks.add(new Mark.OnStop(exit, Mark.Role.EXIT));
        }
        return FarthestInsertion.step(tour, zoneEnds.stream().flatMapToInt(ZoneEnds::stops), sentence)
                .marking(marks);
    }
}
