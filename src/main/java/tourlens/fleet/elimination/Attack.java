package tourlens.fleet.elimination;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import tourlens.model.Plan;

/** One try to empty one route, from the depth-first search to the post search. It always leaves a feasible plan. */
final class Attack {
    // The floors in the paper's formula for the number of post search cycles.
    private static final double LEAST_WIDTH = 0.3;
    private static final double LEAST_REMOTENESS = 0.5;

    private final Search search;
    private final Wall wall;
    private final Tuning tuning;
    private final Profile profile;
    private final Frequencies frequencies;
    private final Story story;
    private final TabuSearch tabu;
    private final DepthFirst depthFirst;
    private final Repair repair;
    private final FillingUp fillingUp;
    private double costLimit;

    Attack(Search search, TabuSearch tabu, boolean usesThreeOpt, Story story) {
        this.search = search;
        this.tabu = tabu;
        this.story = story;
        wall = search.wall();
        tuning = search.tuning();
        profile = search.profile();
        frequencies = search.frequencies();
        depthFirst = new DepthFirst(search, usesThreeOpt);
        repair = new Repair(search, depthFirst);
        fillingUp = new FillingUp(search);
    }

    void launch(Selection selection) {
        Plan before = wall.plan();
        wall.attack(selection.choose(search));
        frequencies.selected(target());
        costLimit = profile.meanRadius()
                * (tuning.of(Constant.COST_LIMIT)
                        + tuning.of(Constant.COST_LIMIT_SPREAD)
                                * search.random().nextDouble());
        search.work().add(10L * profile.customers());
        story.attacking(selection);

        placeAll();
        postSearch();
        withdraw(before);
    }

    private void placeAll() {
        // Once a customer has failed for good, the route will survive this pass, so no repair is worth its cost.
        boolean noFailure = true;
        for (int customer : hardestFirst()) {
            boolean placed = place(customer) || (noFailure && repair(customer));
            if (search.work().isOver()) {
                return;
            }
            if (!placed) {
                noFailure = false;
                story.failed(customer);
            }
        }
    }

    private List<Integer> hardestFirst() {
        double urgent = tuning.of(Constant.URGENT_WINDOW);
        Comparator<Integer> order = search.isExperienced()
                ? Comparator.comparingDouble(frequencies::success)
                : Comparator.comparing((Integer customer) -> profile.width(customer) >= urgent)
                        .thenComparingDouble(customer -> -profile.difficulty(customer));
        return Arrays.stream(target().customers()).boxed().sorted(order).toList();
    }

    private boolean place(int customer) {
        if (!depthFirst.place(customer, limit())) {
            frequencies.failed(customer);
            return false;
        }
        release(customer, false);
        return true;
    }

    private boolean repair(int customer) {
        shake();
        if (place(customer)) {
            return true;
        }
        if (!repair.place(customer, limit())) {
            return false;
        }
        release(customer, true);
        return true;
    }

    /** The last customer may cost anything, since a vehicle is worth more than any distance. */
    private double limit() {
        return target().size() == 1 ? Double.POSITIVE_INFINITY : costLimit;
    }

    /** Takes a customer that has found its place off the route under attack. */
    private void release(int customer, boolean repaired) {
        int position = 1;
        while (target().stop(position) != customer) {
            position++;
        }
        target().remove(position);
        int[] chain = depthFirst.chain();
        Arrays.stream(chain).forEach(frequencies::inserted);
        story.placed(chain, depthFirst.entry(), repaired);
    }

    /** Section 4.5. */
    private void postSearch() {
        int cycles = !search.work().isOver() && isWorthPostSearch() ? postSearchCycles() : 0;
        if (cycles > 0) {
            story.searchingOn(cycles);
        }
        for (int cycle = 0;
                cycle < cycles && target().size() > 0 && !search.work().isOver();
                cycle++) {
            shake();
            hardestFirst().forEach(this::place);
        }
    }

    private boolean isWorthPostSearch() {
        int most = tuning.count(Constant.POST_CUSTOMERS)
                + (int) (tuning.of(Constant.POST_SHARE) * search.customersPerRoute());
        return target().size() > 0
                && target().size() <= most
                && Arrays.stream(target().customers()).noneMatch(this::isHopeless);
    }

    private boolean isHopeless(int customer) {
        return search.isExperienced()
                ? frequencies.success(customer) < tuning.of(Constant.POST_SUCCESS)
                : profile.width(customer) < tuning.of(Constant.URGENT_WINDOW)
                        && profile.remoteness(customer) > LEAST_REMOTENESS;
    }

    private int postSearchCycles() {
        int[] left = target().customers();
        double narrowest = Arrays.stream(left).mapToDouble(profile::width).min().orElseThrow();
        double farthest =
                Arrays.stream(left).mapToDouble(profile::remoteness).max().orElseThrow();
        double outlook = Math.max(LEAST_WIDTH, narrowest) / Math.max(LEAST_REMOTENESS, farthest);
        return (int) Math.min(
                tuning.count(Constant.POST_MOST_CYCLES), Math.round(tuning.of(Constant.POST_CYCLES) * outlook));
    }

    private void shake() {
        tabu.shake();
        story.shaken();
    }

    /** What is left of the route stays a route, and the other routes keep what they took. */
    private void withdraw(Plan before) {
        Row left = target();
        if (left.warp() > Row.SLACK) {
            // Without the triangle inequality, a route can be late for want of the customers that it lost.
            wall.restore(before);
            story.undone();
            return;
        }
        wall.settle();
        if (wall.size() < before.routes().size()) {
            story.eliminated();
        } else if (left.size() < tuning.of(Constant.FILL_SHARE) * search.customersPerRoute()) {
            int survivors = left.size();
            story.survived(survivors, fillingUp.fill(wall.indexOf(left)));
        } else {
            story.survived(left.size(), 0);
        }
    }

    private Row target() {
        return wall.row(wall.attacked());
    }
}
