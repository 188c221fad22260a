package tourlens.traffic.times;

import java.util.Optional;
import tourlens.method.Budget;
import tourlens.model.TravelCurve;
import tourlens.model.TravelCurves;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.search.CostMatrix;

/** The slowest and the quickest that each leg can be. */
public final class TravelTimeBounds {
    private TravelTimeBounds() {}

    /** Over the whole day. Empty if the budget ends first. */
    public static Optional<TravelMatrix> slowest(TravelTimes travel, Budget budget) {
        int size = travel.fixed().size();
        if (travel instanceof TravelCurves curves) {
            return CostMatrix.of(size, (from, to) -> curves.curve(from, to).most(), budget);
        }
        return travel instanceof RushHours modelled
                ? CostMatrix.of(size, modelled::atPeak, budget)
                : Optional.of(travel.fixed());
    }

    /** A lower bound on every leg that leaves within a span of the clock, whose end may be infinite. */
    public static TravelMatrix quickest(TravelTimes travel, double earliest, double latest) {
        if (travel instanceof TravelCurves curves) {
            return matrix(travel, (from, to) -> least(curves.curve(from, to), earliest, latest));
        }
        if (travel instanceof RushHours modelled) {
            return matrix(travel, (from, to) -> modelled.atLeast(from, to, earliest, latest));
        }
        return travel.variesWithTime() ? matrix(travel, (from, to) -> 0) : travel.fixed();
    }

    private static double least(TravelCurve curve, double earliest, double latest) {
        double least = Math.min(curve.at(earliest), curve.at(latest));
        for (int sample = 0; sample < curve.samples(); sample++) {
            if (curve.departure(sample) > earliest && curve.departure(sample) < latest) {
                least = Math.min(least, curve.duration(sample));
            }
        }
        return least;
    }

    private static TravelMatrix matrix(TravelTimes travel, TravelMatrix.Cells cells) {
        return TravelMatrix.of(travel.fixed().size(), travel.origin(), cells);
    }
}
