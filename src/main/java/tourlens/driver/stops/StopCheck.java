package tourlens.driver.stops;

import java.util.concurrent.CancellationException;
import tourlens.method.Budget;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;

/**
 * Lets the preparation of a large problem be abandoned. A usual route is always prepared in full, so that it gets a good
 * tour under any time limit.
 */
public final class StopCheck {
    private static final int LARGEST_UNCHECKED = 400;

    /** For work that is never abandoned. */
    public static final StopCheck NEVER = new StopCheck(Budget.ofWork(), 0);

    private final Budget budget;
    private final boolean large;

    public StopCheck(Budget budget, int stops) {
        this.budget = budget;
        this.large = stops > LARGEST_UNCHECKED;
    }

    /** Whether the problem is large and the budget is over. */
    public boolean isDue() {
        return large && budget.isOver();
    }

    /** Call it once for each row of a matrix. Throws a {@link CancellationException} if the work should end. */
    public void check() {
        if (isDue()) {
            throw new CancellationException("Stopped before there was a tour.");
        }
    }

    /** As {@link TravelMatrix#of}, with a check at each row. */
    public TravelMatrix matrix(int size, TravelMatrix.Cells cells) {
        check();
        double[] rowByRow = new double[size * size];
        for (int from = 0; from < size; from++) {
            check();
            for (int to = 0; to < size; to++) {
                rowByRow[from * size + to] = from == to ? 0 : cells.between(from, to);
            }
        }
        return TravelMatrix.wrapping(size, rowByRow, TravelTimes.Origin.ESTIMATED);
    }
}
