package tourlens.traffic.auxiliary;

import tourlens.model.TravelMatrix;
import tourlens.traffic.times.ModelledTimes;

/**
 * Travel times in which each arc has a length and all share one speed profile. A shorter path is then quicker at every
 * hour (path ranking invariance), so the fixed times, those at the mean speed, rank all tours.
 */
final class AuxiliaryGraph implements ModelledTimes {
    private final SpeedProfile speeds;
    private final double meanSpeed;
    private final TravelMatrix atMeanSpeed;

    AuxiliaryGraph(int size, SpeedProfile speeds, TravelMatrix.Cells lengths) {
        double mean = speeds.meanSpeed();
        this.speeds = speeds;
        this.meanSpeed = mean;
        this.atMeanSpeed = TravelMatrix.of(size, Origin.MODELLED, (from, to) -> lengths.between(from, to) / mean);
    }

    @Override
    public double between(int from, int to, double departure) {
        return speeds.duration(atMeanSpeed.between(from, to) * meanSpeed, departure);
    }

    @Override
    public TravelMatrix fixed() {
        return atMeanSpeed;
    }
}
