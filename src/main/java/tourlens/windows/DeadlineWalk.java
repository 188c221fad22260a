package tourlens.windows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tourlens.method.Budget;
import tourlens.method.Steps;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;

/** The loop of Giovanardi and Brighenti's section 3.1.3. One cycle weighs one target. */
final class DeadlineWalk {
    private static final double ROUNDING = 1e-9;

    private final Day day;
    private final DeadlineList list;
    private final @Nullable Detours detours;
    private final DeadlineStory story;
    private final List<Integer> tour = new ArrayList<>();
    private int at = Problem.DEPOT;
    /** When service started at the last stop: β in the report. */
    private double clock;
    /** δ in the report. */
    private double tolerance;
    /** The target's place in the list: T in the report. */
    private int place;

    private double shortestWait = Double.POSITIVE_INFINITY;
    private int cycles;
    private int detourCycles;

    /**
     * How a walk ended.
     *
     * @param plan with the stops that were left, if any, in the order of the list
     * @param interruption a sentence on why stops were left
     */
    record Outcome(Plan plan, Optional<String> interruption, int cycles, int detourCycles, double tolerance) {}

    DeadlineWalk(Day day, double tolerance, boolean takesDetours, Steps steps) {
        this.day = day;
        this.tolerance = tolerance;
        list = new DeadlineList(day);
        detours = takesDetours ? new Detours(day) : null;
        story = new DeadlineStory(day, Collections.unmodifiableList(tour), steps);
        clock = day.departure;
    }

    Outcome run(Budget budget) {
        story.sorted(list, tolerance);
        lookAround();
        Optional<String> interruption = Optional.empty();
        while (list.size() > 0 && interruption.isEmpty()) {
            interruption = budget.isOver() ? Optional.of(story.stopped(tolerance)) : cycle();
        }
        Arrays.stream(list.drain()).forEach(tour::add);
        story.returned(interruption.isPresent());
        return new Outcome(Plan.of(Route.of(tour)), interruption, cycles, detourCycles, tolerance);
    }

    /** Returns the reason for giving up, if it does. */
    private Optional<String> cycle() {
        int target = list.get(place);
        Way way = detours == null ? new Way(List.of(), clock + day.leg(at, target)) : detours.to(target);
        cycles++;
        detourCycles += way.isDetour() ? 1 : 0;
        if (way.arrival() > day.closes[target]) {
            return Optional.of(story.gaveUp(target, way, tolerance));
        }
        double wait = day.opens[target] - way.arrival();
        if (wait > tolerance + ROUNDING) {
            defer(target, way, wait);
        } else {
            serve(target, way);
        }
        return Optional.empty();
    }

    private void defer(int target, Way way, double wait) {
        story.deferred(target, way, tolerance);
        shortestWait = Math.min(shortestWait, wait);
        if (++place == list.size()) {
            // The report leaves the size of the rise open. A smaller one would only repeat the same cycles.
            story.toleranceRose(tolerance, shortestWait);
            tolerance = shortestWait;
            place = 0;
        }
    }

    private void serve(int target, Way way) {
        if (way.isDetour()) {
            way.via().forEach(this::visit);
            story.detoured(target, way, clock + day.leg(at, target) - way.arrival(), tolerance);
        }
        visit(target);
        story.served(target, way, place, tolerance);
        at = target;
        clock = Math.max(way.arrival(), day.opens[target]);
        place = 0;
        shortestWait = Double.POSITIVE_INFINITY;
        lookAround();
    }

    private void visit(int stop) {
        tour.add(stop);
        list.serve(stop);
        if (detours != null) {
            detours.leaveOut(stop);
        }
    }

    private void lookAround() {
        if (detours != null) {
            detours.standAt(at, clock);
        }
    }
}
