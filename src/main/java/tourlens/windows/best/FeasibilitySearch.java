package tourlens.windows.best;

import java.util.List;
import java.util.SplittableRandom;
import tourlens.model.Schedule;
import tourlens.search.Effort;
import tourlens.windows.core.Objective;
import tourlens.windows.core.TsptwInstance;

/** Looks for a feasible tour: perturbs it near a late stop, improves it, and keeps it if no later. */
final class FeasibilitySearch {
    private static final CostEvaluator COSTS = CostEvaluator.strict(Objective.TRAVEL);
    private static final int IDLE_PERTURBATIONS = 150;

    private final SearchTour tour;
    private final LocalSearch localSearch;
    private final Perturbation perturbation;
    private final Effort effort;
    private final Incumbent incumbent;

    FeasibilitySearch(TsptwInstance instance, Incumbent incumbent, Effort effort, SplittableRandom random) {
        this.incumbent = incumbent;
        this.effort = effort;
        tour = new SearchTour(instance, SearchTour.Lateness.TIME_WARP, incumbent.dropOffs(), effort);
        localSearch = new LocalSearch(tour, effort);
        perturbation = new Perturbation(tour, localSearch, random);
    }

    /**
     * Descends from each start, and goes on from the best until it is feasible or this share of the effort is spent.
     */
    void run(List<int[]> starts, double share) {
        for (int[] start : starts) {
            tour.reset(start);
            descend();
        }
        tour.reset(incumbent.dropOffs());
        int idle = 0;
        while (incumbent.isLate() && effort.spent() < share) {
            idle = perturbationReducesLateness() ? 0 : idle + 1;
            if (idle > IDLE_PERTURBATIONS) {
                idle = 0;
                perturbStrongly();
            }
        }
    }

    private boolean perturbationReducesLateness() {
        int[] before = tour.dropOffs();
        double late = tour.late();
        perturbation.perturbLate();
        localSearch.run(COSTS);
        if (tour.late() > late + Schedule.TOLERANCE) {
            tour.reset(before);
        }
        incumbent.offer(tour);
        return tour.late() < late - Schedule.TOLERANCE;
    }

    private void perturbStrongly() {
        for (int perturbations = 0; perturbations < 10 && tour.late() > 0; perturbations++) {
            perturbation.perturbLate();
        }
        descend();
    }

    private void descend() {
        localSearch.queueLate();
        localSearch.queueAll();
        localSearch.run(COSTS);
        incumbent.offer(tour);
    }
}
