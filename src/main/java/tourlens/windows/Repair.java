package tourlens.windows;

import java.util.List;
import java.util.SplittableRandom;
import tourlens.model.Schedule;
import tourlens.search.Effort;

/** Looks for a tour that keeps every window: shakes the tour near a late stop, descends, and keeps what is no later. */
final class Repair {
    private static final Prices PRICES = Prices.strict(Objective.TRAVEL);
    private static final int IDLE_SHAKES = 150;

    private final Tour tour;
    private final Descent descent;
    private final Shaker shaker;
    private final Effort effort;
    private final Incumbent incumbent;

    Repair(Day day, Incumbent incumbent, Effort effort, SplittableRandom random) {
        this.incumbent = incumbent;
        this.effort = effort;
        tour = new Tour(day, Tour.Lateness.OVERRUN, incumbent.dropOffs(), effort);
        descent = new Descent(tour, effort);
        shaker = new Shaker(tour, descent, random);
    }

    /** Descends from each start, and goes on from the best until it is punctual or this share of the effort is spent. */
    void run(List<int[]> starts, double share) {
        for (int[] start : starts) {
            tour.become(start);
            descend();
        }
        tour.become(incumbent.dropOffs());
        int idle = 0;
        while (incumbent.isLate() && effort.spent() < share) {
            idle = shakeSavesLateness() ? 0 : idle + 1;
            if (idle > IDLE_SHAKES) {
                idle = 0;
                scramble();
            }
        }
    }

    private boolean shakeSavesLateness() {
        int[] before = tour.dropOffs();
        double late = tour.late();
        shaker.shakeLate();
        descent.run(PRICES);
        if (tour.late() > late + Schedule.TOLERANCE) {
            tour.become(before);
        }
        incumbent.offer(tour);
        return tour.late() < late - Schedule.TOLERANCE;
    }

    private void scramble() {
        for (int shakes = 0; shakes < 10 && tour.late() > 0; shakes++) {
            shaker.shakeLate();
        }
        descend();
    }

    private void descend() {
        descent.wakeLate();
        descent.wakeAll();
        descent.run(PRICES);
        incumbent.offer(tour);
    }
}
