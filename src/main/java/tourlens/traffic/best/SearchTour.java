package tourlens.traffic.best;

import java.util.Arrays;
import tourlens.model.Problem;
import tourlens.model.Schedule;
import tourlens.model.Stop;
import tourlens.model.TravelTimes;
import tourlens.search.SegmentExchange;

/** A tour under search, with its clock at every position. The depot stands at both ends. */
final class SearchTour {
    /** Stops that a move shifts to another hour may gain what its new arcs lose, so this much loss is still tried. */
    private static final double FILTER_MARGIN = 0.1;

    private final TravelTimes travel;
    private final boolean hasWindows;
    // By stop, with the depot as it is on the return.
    private final double[] opens;
    private final double[] closes;
    private final double[] service;
    private final int[] positionOf;
    // By position; the lateness and the driving are sums up to there.
    private final int[] stops;
    private final double[] leave;
    private final double[] late;
    private final double[] drive;

    private final int end;
    private final double totalService;
    private long work;

    SearchTour(Problem problem, int[] order) {
        travel = problem.travel();
        end = problem.size();
        opens = problem.stops().stream()
                .mapToDouble(stop -> stop.window().start())
                .toArray();
        closes = problem.stops().stream()
                .mapToDouble(stop -> stop.window().end())
                .toArray();
        service = problem.stops().stream().mapToDouble(Stop::service).toArray();
        opens[Problem.DEPOT] = Double.NEGATIVE_INFINITY;
        service[Problem.DEPOT] = 0;
        hasWindows = problem.hasWindows();
        totalService = Arrays.stream(service).sum();
        positionOf = new int[end];
        stops = new int[end + 1];
        leave = new double[end + 1];
        late = new double[end + 1];
        drive = new double[end + 1];
        leave[0] = problem.departure();
        reset(order);
    }

    /** The position of the return to the depot. */
    int end() {
        return end;
    }

    int stopAt(int position) {
        return stops[position];
    }

    /** The depot's is {@link #end()}. */
    int positionOf(int stop) {
        return positionOf[stop];
    }

    int[] order() {
        return Arrays.copyOfRange(stops, 1, end);
    }

    TourCost cost() {
        return new TourCost(late[end], leave[end] - leave[0], drive[end]);
    }

    /** The number of travel times looked up so far. */
    long work() {
        return work;
    }

    /** Whether the stop at this position is reached outside its window. */
    boolean missesWindow(int position) {
        return hasWindows
                && (late[position] > late[position - 1]
                        || leave[position - 1] + driveTo(position) < opens[stops[position]]);
    }

    /** Whether driving from this position to this stop, not to the next one, can be part of an improving move. */
    boolean isCandidateSuccessor(int position, int stop) {
        return time(stops[position], stop, leave[position]) <= allowanceFor(driveTo(position + 1));
    }

    /** A quick test of the arcs that a move exchanges, which rules out most moves. */
    boolean passesFilter(SegmentExchange move) {
        int before = move.from() - 1;
        double removed = driveTo(move.from()) + driveTo(move.to() + 1);
        double added = time(stops[before], stops[move.source(move.from())], leave[before])
                + time(stops[move.source(move.to())], stops[move.to() + 1], leave[move.to()]);
        if (move.middle() > move.from()) {
            int cut = move.from() + move.to() - move.middle();
            double clock = leave[before] + leave[move.to()] - leave[move.middle() - 1];
            removed += driveTo(move.middle());
            added += time(stops[move.source(cut)], stops[move.source(cut + 1)], clock);
        }
        return added <= allowanceFor(removed);
    }

    /** Drives the changed tour only as far as it takes to know. */
    boolean isImprovedBy(SegmentExchange move) {
        int at = stops[move.from() - 1];
        double clock = leave[move.from() - 1];
        double lateness = late[move.from() - 1];
        double driven = drive[move.from() - 1];
        for (int position = move.from(); position <= end; position++) {
            int stop = stops[position <= move.to() ? move.source(position) : position];
            double leg = time(at, stop, clock);
            double start = Math.max(clock + leg, opens[stop]);
            lateness += lateness(stop, start);
            driven += leg;
            clock = start + service[stop];
            at = stop;
            if (lateness > late[end] + TourCost.TOLERANCE) {
                return false;
            }
            // Back on the old path: by FIFO, leaving a stop later reaches none of the following ones sooner.
            if (position > move.to()
                    && clock >= leave[position]
                    && lateness >= late[position]
                    && driven >= drive[position]) {
                return false;
            }
        }
        return new TourCost(lateness, clock - leave[0], driven).beats(cost());
    }

    void apply(SegmentExchange move) {
        move.applyTo(stops);
        retimeFrom(move.from());
    }

    void reset(int[] order) {
        System.arraycopy(order, 0, stops, 1, order.length);
        retimeFrom(1);
    }

    private void retimeFrom(int first) {
        for (int position = first; position <= end; position++) {
            int stop = stops[position];
            double leg = time(stops[position - 1], stop, leave[position - 1]);
            double start = Math.max(leave[position - 1] + leg, opens[stop]);
            positionOf[stop] = position;
            leave[position] = start + service[stop];
            late[position] = late[position - 1] + lateness(stop, start);
            drive[position] = drive[position - 1] + leg;
        }
    }

    /** More driving can pay while the tour waits or is late. */
    private double allowanceFor(double removed) {
        double waiting = leave[end] - leave[0] - drive[end] - totalService;
        return removed * (1 + FILTER_MARGIN) + (hasWindows ? waiting + late[end] : 0);
    }

    private double driveTo(int position) {
        return drive[position] - drive[position - 1];
    }

    private double lateness(int stop, double start) {
        double over = start - closes[stop];
        return over > Schedule.TOLERANCE ? over : 0;
    }

    private double time(int from, int to, double departure) {
        work++;
        return travel.between(from, to, departure);
    }
}
