package tourlens.search;

import java.util.Optional;
import tourlens.method.Budget;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;

/** Tabulates a method's own costs for the tour search, which on thousands of nodes takes long enough to be stopped. */
public final class CostMatrix {
    /** A usual route has fewer nodes, so its matrix is finished even if the budget is over. */
    private static final int ROWS_PER_CHECK = 256;

    private CostMatrix() {}

    /** As {@link TravelMatrix#of}, or empty if the budget ends first. */
    public static Optional<TravelMatrix> of(int size, TravelMatrix.Cells costs, Budget budget) {
        double[] rowByRow = new double[size * size];
        for (int from = 0; from < size; from++) {
            if (from > 0 && from % ROWS_PER_CHECK == 0 && budget.isOver()) {
                return Optional.empty();
            }
            for (int to = 0; to < size; to++) {
                rowByRow[from * size + to] = from == to ? 0 : costs.between(from, to);
            }
        }
        return Optional.of(TravelMatrix.wrapping(size, rowByRow, TravelTimes.Origin.GIVEN));
    }
}
