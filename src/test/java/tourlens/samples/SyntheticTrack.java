package tourlens.samples;

import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Route;

/**
 * A seeded, synthetic GPS track of a van that serves a problem's stops in a given order, along the problem's streets if
 * it has any. The van also waits at lights, stays put for a stop next door, and loses its signal while driving.
 */
public final class SyntheticTrack {
    public static final Instant START = Instant.parse("2024-05-17T08:00:00Z");

    private static final double METRES_PER_DEGREE = 111_195;
    private static final double NEXT_DOOR_METRES = 15;
    private static final double LIGHTS_PER_METRE = 1 / 1200.0;
    private static final double GAPS_PER_LEG = 0.1;

    /**
     * The device.
     *
     * @param noise the standard deviation along either axis, in metres
     * @param drift the seconds in which the error's correlation falls to 1/e; 0 for independent errors
     * @param pauses whether it records nothing while the van stands
     */
    public record Receiver(int interval, double noise, double drift, boolean pauses) {}

    /** The truth, in seconds from the start. */
    public record Call(int stop, int arrival, int duration) {}

    private final Random random;
    // For each second: where the van is, and whether there is a signal.
    private final List<Position> places = new ArrayList<>();
    private final BitSet lost = new BitSet();
    private final List<Call> calls = new ArrayList<>();

    /** The van passes the skipped stops without halting. */
    public SyntheticTrack(Problem problem, Route order, Set<Integer> skipped, long seed) {
        random = new Random(seed);
        places.add(problem.stop(Problem.DEPOT).position());
        stand(120);
        int from = Problem.DEPOT;
        for (int stop :
                IntStream.concat(order.stream(), IntStream.of(Problem.DEPOT)).toArray()) {
            drive(street(problem, from, stop));
            if (stop != Problem.DEPOT && !skipped.contains(stop)) {
                calls.add(new Call(stop, places.size(), 40 + (int) (70 * Math.exp(0.7 * random.nextGaussian()))));
                stand(calls.get(calls.size() - 1).duration());
            }
            from = stop;
        }
        stand(120);
    }

    /** The van stays on the street, so the line's last point, which is the door, is left out. */
    private static List<Position> street(Problem problem, int from, int to) {
        List<Position> line =
                problem.roads() == null ? List.of() : problem.roads().between(from, to);
        return line.size() > 2
                ? line.subList(1, line.size() - 1)
                : List.of(problem.stop(to).position());
    }

    private void drive(List<Position> line) {
        if (here().metresTo(line.get(line.size() - 1)) < NEXT_DOOR_METRES) {
            return;
        }
        int start = places.size();
        double speed = 5 + 6 * random.nextDouble();
        Position from = here();
        double along = speed;
        for (Position to : line) {
            double length = from.metresTo(to);
            while (along <= length) {
                double share = along / length;
                places.add(
                        new Position(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y())));
                stand(random.nextDouble() < LIGHTS_PER_METRE * speed ? 5 + random.nextInt(35) : 0);
                along += speed;
            }
            along -= length;
            from = to;
        }
        places.add(from);
        if (random.nextDouble() < GAPS_PER_LEG) {
            lost.set(start, places.size());
        }
    }

    private void stand(int seconds) {
        places.addAll(Collections.nCopies(seconds, here()));
    }

    private Position here() {
        return places.get(places.size() - 1);
    }

    public List<Call> calls() {
        return calls;
    }

    public String gpx(String name, Receiver receiver) {
        return gpx(name, START, receiver);
    }

    public String gpx(String name, Instant start, Receiver receiver) {
        StringBuilder text = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<gpx version=\"1.1\""
                + " creator=\"Tourlens (synthetic)\" xmlns=\"http://www.topografix.com/GPX/1/1\">\n<trk><name>" + name
                + "</name><trkseg>\n");
        double kept = receiver.drift() == 0 ? 0 : Math.exp(-receiver.interval() / receiver.drift());
        double fresh = receiver.noise() * Math.sqrt(1 - kept * kept);
        double east = 0;
        double north = 0;
        for (int second = 0; second < places.size(); second += receiver.interval()) {
            east = kept * east + fresh * random.nextGaussian();
            north = kept * north + fresh * random.nextGaussian();
            Position place = places.get(second);
            if (!lost.get(second) && !(receiver.pauses() && standsAround(second, receiver.interval()))) {
                double latitude = place.y() + north / METRES_PER_DEGREE;
                double longitude = place.x() + east / METRES_PER_DEGREE / Math.cos(Math.toRadians(place.y()));
                text.append("<trkpt lat=\"" + Math.rint(latitude * 1e6) / 1e6 + "\" lon=\""
                        + Math.rint(longitude * 1e6) / 1e6 + "\"><time>" + start.plusSeconds(second)
                        + "</time></trkpt>\n");
            }
        }
        return text.append("</trkseg></trk>\n</gpx>\n").toString();
    }

    private boolean standsAround(int second, int interval) {
        return second >= interval
                && second + interval < places.size()
                && places.get(second - interval).equals(places.get(second + interval));
    }
}
