package tourlens.model;

import java.util.List;

/**
 * A driver's break. It may be taken before or after a stop, or part of the way along a leg, and is paid.
 *
 * @param windows the break starts within one of them
 * @param always whether every day has it; otherwise a day that begins or ends on one side of its latest start has none
 * @param mostLoad what may be on board meanwhile; no limit in a dimension that it does not state
 */
public record Break(String id, double duration, List<TimeWindow> windows, boolean always, Load mostLoad) {
    public Break {
        windows = TimeWindow.joined(windows);
        always |= Double.isInfinite(windows.get(windows.size() - 1).end());
    }

    /** A break for the days that run past the end of its window. */
    public static Break within(TimeWindow window, double duration) {
        return new Break("break", duration, List.of(window), false, Load.NONE);
    }

    public double latestStart() {
        return windows.get(windows.size() - 1).end();
    }

    public boolean allows(Load onBoard) {
        for (int dimension = 0; dimension < mostLoad.size(); dimension++) {
            if (onBoard.get(dimension) > mostLoad.get(dimension) + Schedule.TOLERANCE) {
                return false;
            }
        }
        return true;
    }
}
