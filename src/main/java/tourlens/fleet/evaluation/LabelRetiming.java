package tourlens.fleet.evaluation;

import java.util.Arrays;
import java.util.List;
import tourlens.model.Break;
import tourlens.model.Stop;
import tourlens.model.TimeWindow;

/**
 * Chooses among several windows and places the breaks, by the same rules as the schedule, but without building one.
 * Along the route it keeps every label that no other dominates.
 */
final class LabelRetiming extends Retiming {
    private static final double ROUNDING = Penalties.ROUNDING;

    /** Leaving at any {@code t} up to {@code latest}, the vehicle is here at {@code max(t + busy, clock)}. */
    private static final class Label {
        int breaks;
        double lateness;
        double latest;
        double busy;
        double clock;
    }

    /** Labels of which none dominates another. */
    private static final class Front {
        Label[] labels = new Label[0];
        int size;

        void add(int breaks, double lateness, double latest, double busy, double clock) {
            for (int index = size - 1; index >= 0; index--) {
                Label other = labels[index];
                if (other.breaks != breaks) {
                    continue;
                }
                if (other.clock <= clock
                        && other.latest >= latest
                        && other.lateness <= lateness
                        && other.busy <= busy + ROUNDING) {
                    return;
                }
                if (clock <= other.clock
                        && latest >= other.latest
                        && lateness <= other.lateness
                        && busy <= other.busy + ROUNDING) {
                    labels[index] = labels[--size];
                    labels[size] = other;
                }
            }
            if (size == labels.length) {
                labels = Arrays.copyOf(labels, size + 1);
                labels[size] = new Label();
            }
            Label label = labels[size++];
            label.breaks = breaks;
            label.lateness = lateness;
            label.latest = latest;
            label.busy = busy;
            label.clock = clock;
        }
    }

    private final ProblemData data;
    private final TimeWindow[][] windows;
    private final Front leaving = new Front();
    private final Front arriving = new Front();
    private final double[] onBoard;
    private final double[] forPairs;
    private Break[] breaks = new Break[0];
    private boolean followsLoad;

    LabelRetiming(ProblemData data) {
        this.data = data;
        windows = data.problem.stops().stream()
                .map(stop -> stop.windows().toArray(TimeWindow[]::new))
                .toArray(TimeWindow[][]::new);
        onBoard = new double[data.dimensions];
        forPairs = new double[data.dimensions];
    }

    @Override
    boolean time(Proposal proposal) {
        VehicleType type = proposal.route.type;
        int size = proposal.size();
        start(proposal, type);
        int from = type.start;
        for (int position = 1; position <= size && leaving.size > 0; position++) {
            int stop = proposal.stop(position);
            double leg = type.travel(from, stop);
            Stop given = data.problem.stop(stop);
            double stay =
                    given.service() + (leg == 0 && from >= 0 ? 0 : given.rules().setup());
            service += data.isDepot[stop] ? 0 : stay;
            drive(leg);
            serve(stop, stay, data.isDepot[stop] ? releaseAfter(proposal, position) : Double.NEGATIVE_INFINITY);
            if (followsLoad) {
                followLoad(proposal, position);
            }
            from = stop;
        }
        drive(type.travel(from, type.end));
        return finish(type);
    }

    private void start(Proposal proposal, VehicleType type) {
        breaks = type.breaks;
        travel = 0;
        service = 0;
        leaving.size = 0;
        double earliest = Math.max(type.earliestDeparture, releaseAfter(proposal, 0));
        double latest = data.problem.listsVehicles() ? Double.POSITIVE_INFINITY : earliest;
        leaving.add(0, 0, latest, 0, earliest);
        for (int skipped = 0; skipped < breaks.length && !breaks[skipped].always(); skipped++) {
            earliest = Math.max(earliest, breaks[skipped].latestStart());
            leaving.add(skipped + 1, 0, latest, 0, earliest);
        }
        followsLoad = false;
        for (Break rule : breaks) {
            followsLoad |= rule.mostLoad().size() > 0;
        }
        if (followsLoad) {
            Arrays.fill(forPairs, 0);
            followLoad(proposal, 0);
        }
    }

    private double releaseAfter(Proposal proposal, int depot) {
        double release = Double.NEGATIVE_INFINITY;
        for (int position = depot + 1;
                data.hasReleases && position <= proposal.size() && !data.isDepot[proposal.stop(position)];
                position++) {
            release = Math.max(release, data.segments[proposal.stop(position)].release);
        }
        return release;
    }

    private void followLoad(Proposal proposal, int left) {
        boolean atDepot = left == 0 || data.isDepot[proposal.stop(left)];
        if (atDepot) {
            System.arraycopy(forPairs, 0, onBoard, 0, onBoard.length);
        }
        int last = atDepot ? proposal.size() : left;
        for (int position = atDepot ? left + 1 : left;
                position <= last && !data.isDepot[proposal.stop(position)];
                position++) {
            int dimension = 0;
            for (LoadSegment load = data.segments[proposal.stop(position)].load;
                    load != null;
                    load = load.nextDimension, dimension++) {
                onBoard[dimension] += atDepot ? load.fromDepot : load.change;
                forPairs[dimension] += atDepot ? 0 : load.forPairs;
            }
        }
    }

    private void drive(double leg) {
        travel += leg;
        arriving.size = 0;
        for (int index = 0; index < leaving.size; index++) {
            Label label = leaving.labels[index];
            arrive(label.breaks, label.lateness, label.latest, label.busy, label.clock, leg, label.clock + leg);
        }
    }

    /** {@code busy} and {@code clock} count the leg's breaks so far and none of its driving; {@code arrival} counts both. */
    private void arrive(int taken, double late, double latest, double busy, double clock, double leg, double arrival) {
        if (taken == breaks.length) {
            arriving.add(taken, late, latest, busy + leg, arrival);
            return;
        }
        Break rule = breaks[taken];
        if (arrival <= rule.latestStart() + ROUNDING) {
            arriving.add(taken, late, latest, busy + leg, arrival);
        }
        List<TimeWindow> choices = rule.windows();
        for (int choice = 0; choice < choices.size() && (!followsLoad || allowsLoad(rule)); choice++) {
            TimeWindow window = choices.get(choice);
            if (clock <= window.end() + ROUNDING) {
                arrive(
                        taken + 1,
                        late,
                        Math.min(latest, window.end() - busy),
                        busy + rule.duration(),
                        Math.max(clock, window.start()) + rule.duration(),
                        leg,
                        Math.max(arrival, window.start()) + rule.duration());
            }
        }
    }

    private boolean allowsLoad(Break rule) {
        for (int dimension = 0;
                dimension < Math.min(onBoard.length, rule.mostLoad().size());
                dimension++) {
            if (onBoard[dimension] > rule.mostLoad().get(dimension) + ROUNDING) {
                return false;
            }
        }
        return true;
    }

    private void serve(int stop, double stay, double release) {
        double allowed = data.isDepot[stop] ? 0 : data.allowedLateness;
        leaving.size = 0;
        for (int index = 0; index < arriving.size; index++) {
            Label label = arriving.labels[index];
            for (TimeWindow window : windows[stop]) {
                double late = label.clock - window.end();
                if (late <= allowed + ROUNDING) {
                    double latest = (late > 0 ? label.clock : window.end()) - label.busy;
                    double left = (label.clock > window.start() ? label.clock : window.start()) + stay;
                    leaving.add(
                            label.breaks,
                            late > ROUNDING ? label.lateness + late : label.lateness,
                            latest < label.latest ? latest : label.latest,
                            label.busy + stay,
                            left > release ? left : release);
                }
            }
        }
    }

    private boolean finish(VehicleType type) {
        duration = Double.POSITIVE_INFINITY;
        lateness = Double.POSITIVE_INFINITY;
        for (int index = 0; index < arriving.size; index++) {
            Label label = arriving.labels[index];
            double due = type.latestEnd;
            for (int skipped = label.breaks; skipped < breaks.length; skipped++) {
                due = breaks[skipped].always()
                        ? Double.NEGATIVE_INFINITY
                        : Math.min(due, breaks[skipped].latestStart());
            }
            double length = Math.max(label.busy, label.clock - Math.min(label.latest, due - label.busy));
            if (label.clock <= due + ROUNDING
                    && (label.lateness < lateness - ROUNDING
                            || (label.lateness <= lateness + ROUNDING && length < duration))) {
                lateness = label.lateness;
                duration = length;
            }
        }
        return duration < Double.POSITIVE_INFINITY;
    }
}
