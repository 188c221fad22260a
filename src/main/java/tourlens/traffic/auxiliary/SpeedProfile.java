package tourlens.traffic.auxiliary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tourlens.method.Mark;

/** The stepwise speed of the Ichoua, Gendreau and Potvin (IGP) model. The first and the last step are unbounded. */
final class SpeedProfile {
    /** Neighbouring steps this alike are shown as one. */
    private static final double SAME_SPEED = 1e-3;

    private final double[] edges;
    private final double[] speeds;
    /** The distance covered from the first edge to each edge. */
    private final double[] covered;

    /** There is one more edge than speeds. These are scaled so that the least is 1. */
    SpeedProfile(double[] edges, double[] speeds) {
        double least = Arrays.stream(speeds).min().orElseThrow();
        this.edges = edges.clone();
        this.speeds = Arrays.stream(speeds).map(speed -> speed / least).toArray();
        this.covered = new double[edges.length];
        for (int step = 0; step < speeds.length; step++) {
            covered[step + 1] = covered[step] + this.speeds[step] * (edges[step + 1] - edges[step]);
        }
    }

    /** The step, counted by these rising edges, that holds a value; the outer steps hold all beyond them. */
    private static int stepOf(double[] edges, double value) {
        int found = Arrays.binarySearch(edges, value);
        return Math.max(0, Math.min(edges.length - 2, found >= 0 ? found : -found - 2));
    }

    double coveredAtEdge(int edge) {
        return covered[edge];
    }

    /** Algorithm 1 of Adamo et al. */
    double duration(double length, double departure) {
        int first = stepOf(edges, departure);
        double goal = covered[first] + speeds[first] * (departure - edges[first]) + length;
        int last = stepOf(covered, goal);
        return Math.max(0, edges[last] + (goal - covered[last]) / speeds[last] - departure);
    }

    double meanSpeed() {
        return covered[speeds.length] / (edges[speeds.length] - edges[0]);
    }

    double topSpeed() {
        return Arrays.stream(speeds).max().orElseThrow();
    }

    List<Mark> marks() {
        List<Mark> marks = new ArrayList<>();
        int first = 0;
        for (int step = 1; step <= speeds.length; step++) {
            if (step == speeds.length || Math.abs(speeds[step] - speeds[first]) > SAME_SPEED) {
                marks.add(new Mark.Speed(edges[first], edges[step], speeds[first]));
                first = step;
            }
        }
        return marks;
    }
}
