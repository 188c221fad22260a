package tourlens.model;

import java.util.Arrays;

/** One trip's duration by its departure time: linear between the samples, constant outside them. */
public final class TravelCurve {
    private final double[] departures;
    private final double[] durations;

    /** Departures must rise strictly, and a later departure must not arrive earlier. */
    public TravelCurve(double[] departures, double[] durations) {
        if (departures.length == 0 || departures.length != durations.length) {
            throw new IllegalArgumentException("A curve needs one duration for each of at least one departure");
        }
        this.departures = departures.clone();
        this.durations = durations.clone();
    }

    public static TravelCurve constant(double duration) {
        return new TravelCurve(new double[] {0}, new double[] {duration});
    }

    public double at(double departure) {
        int found = Arrays.binarySearch(departures, departure);
        if (found >= 0) {
            return durations[found];
        }
        int next = -found - 1;
        if (next == 0 || next == departures.length) {
            return durations[Math.max(0, next - 1)];
        }
        double share = (departure - departures[next - 1]) / (departures[next] - departures[next - 1]);
        return durations[next - 1] + share * (durations[next] - durations[next - 1]);
    }

    public int samples() {
        return departures.length;
    }

    public double departure(int sample) {
        return departures[sample];
    }

    public double duration(int sample) {
        return durations[sample];
    }

    /** The mean of the sampled durations. */
    public double mean() {
        return Arrays.stream(durations).average().orElseThrow();
    }
}
