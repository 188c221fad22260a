package tourlens.windows.best;

import java.util.function.Consumer;
import tourlens.model.Schedule;
import tourlens.search.Effort;
import tourlens.windows.core.Objective;
import tourlens.windows.core.TsptwInstance;

/** The best tour so far: the least late, then the best by the objective, then by the other measure. */
final class Incumbent {
    /** Above rounding, since each late stop's lateness is short by the tolerance on its closing time. */
    static final double SAME_LATENESS = 10 * Schedule.TOLERANCE;

    private static final double SAME = 1e-7;

    private final Objective objective;
    private final Consumer<int[]> improvements;
    private final SearchTour trial;
    private int[] dropOffs;
    private double late;
    private double value;
    private double otherValue;

    Incumbent(TsptwInstance instance, Objective objective, int[] first, Effort effort, Consumer<int[]> improvements) {
        this.objective = objective;
        this.improvements = improvements;
        trial = new SearchTour(instance, SearchTour.Lateness.CARRIED, first, effort);
        dropOffs = first;
        keep(trial);
    }

    /** Not to be changed. */
    int[] dropOffs() {
        return dropOffs;
    }

    boolean isLate() {
        return late > 0;
    }

    void offer(SearchTour tour) {
        if (tour.late() > 0 && tour.lateness == SearchTour.Lateness.TIME_WARP) {
            trial.reset(tour.dropOffs());
            offer(trial);
        } else if (isBeatenBy(tour)) {
            keep(tour);
            improvements.accept(dropOffs);
        }
    }

    /**
     * A partition crossover: copies each part of another tour that serves the same stops at the same positions in a
     * better order. Windows make good tours similar, so a tour that is worse as a whole is often better somewhere.
     */
    void recombineWith(int[] other) {
        int[] own = dropOffs;
        int[] ownIndex = new int[own.length + 1];
        for (int index = 0; index < own.length; index++) {
            ownIndex[own[index]] = index;
        }
        int from = 0;
        int furthest = -1;
        for (int index = 0; index < own.length; index++) {
            furthest = Math.max(furthest, ownIndex[other[index]]);
            if (furthest == index && (own[index] == other[index] || index == own.length - 1)) {
                if (index > from) {
                    int[] mixed = dropOffs.clone();
                    System.arraycopy(other, from, mixed, from, index - from + 1);
                    trial.reset(mixed);
                    offer(trial);
                }
                from = index + 1;
            }
        }
    }

    private boolean isBeatenBy(SearchTour tour) {
        if ((tour.late() > 0) != isLate() || Math.abs(tour.late() - late) > SAME_LATENESS) {
            return tour.late() < late;
        }
        double change = valueOf(tour) - value;
        return Math.abs(change) > SAME ? change < 0 : otherValueOf(tour) < otherValue - SAME;
    }

    private void keep(SearchTour tour) {
        dropOffs = tour.dropOffs();
        late = tour.late();
        value = valueOf(tour);
        otherValue = otherValueOf(tour);
    }

    private double valueOf(SearchTour tour) {
        return objective == Objective.TRAVEL ? tour.travel() : tour.makespan();
    }

    private double otherValueOf(SearchTour tour) {
        return objective == Objective.TRAVEL ? tour.makespan() : tour.travel();
    }
}
