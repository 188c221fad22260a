package tourlens.windows;

import java.util.Arrays;
import java.util.List;
import tourlens.method.Budget;
import tourlens.method.Run;
import tourlens.model.TravelMatrix;
import tourlens.search.TourSearch;

/** The tours that the search sets out from. */
final class Starts {
    private static final int KICKS_PER_STOP = 10;
    private static final int MOST_KICKS = 3_000;
    private static final double TIME_SHARE = 0.2;

    private Starts() {}

    /** The shortest tour both ways round, if the windows are loose enough for it to be nearly punctual. */
    static List<int[]> ignoringWindows(Day day, Run run) {
        Budget budget = run.budget().share(TIME_SHARE).byWork();
        TravelMatrix times = day.problem.matrix();
        if (budget.isOver() || !isLoose(day)) {
            return List.of();
        }
        return bothWays(
                TourSearch.cheapest(times, run.seed(), budget, Math.min(MOST_KICKS, KICKS_PER_STOP * day.size)));
    }

    /** Whether the windows leave nearly every two stops free to come in either order. */
    private static boolean isLoose(Day day) {
        long fixedPairs = 0;
        for (int first = 1; first < day.size; first++) {
            for (int second = 1; second < day.size; second++) {
                fixedPairs += first != second && day.shutsOut(first, second) ? 1 : 0;
            }
        }
        return fixedPairs < 0.05 * day.size * day.size;
    }

    private static List<int[]> bothWays(int[] order) {
        int[] reversed = new int[order.length];
        Arrays.setAll(reversed, index -> order[order.length - 1 - index]);
        return List.of(order, reversed);
    }
}
