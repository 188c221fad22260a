package tourlens.fleet.elimination;

import static tourlens.fleet.core.FleetMethod.ELIMINATE;
import static tourlens.fleet.core.FleetMethod.SHORTEN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tourlens.fleet.core.Scored;
import tourlens.method.Mark;
import tourlens.method.Phase;
import tourlens.method.Step;
import tourlens.method.Steps;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Words;

/**
 * Puts the search into words. Thousands of attacks fail, so the steps of each are held back until it ends, and told
 * only if it removed a route or was among the first to fail at that number of vehicles.
 */
final class Story {
    static final Phase FIRST_PLAN = new Phase("first", "First plan");

    private static final int FAILURES_TOLD = 2;
    /** After this many steps, only the eliminations themselves and the end are told. */
    private static final int DETAILED_STEPS = 1_500;
    /** A shorter plan is told once it has gained this share on the last one told. */
    private static final double NOTABLE_GAIN = 0.001;

    private final Problem problem;
    private final Wall wall;
    private final Steps steps;
    private final List<Step> held = new ArrayList<>();
    private Plan shown = Plan.EMPTY;
    private double shownDistance;
    private int told;
    private int failures;
    private int shakes;

    Story(Search search, Steps steps) {
        problem = search.instance().problem();
        wall = search.wall();
        this.steps = steps;
    }

    void built(int seed, Row row) {
        if (told < DETAILED_STEPS) {
            tell(() -> step(
                            FIRST_PLAN,
                            "Started route " + wall.size() + " at " + name(seed)
                                    + ", the farthest customer left, and filled it to "
                                    + Words.count(row.size(), "customer") + ".")
                    .marking(new Mark.OnRoute(wall.size() - 1), new Mark.OnStop(seed, Mark.Role.FOCUS)));
        }
    }

    void hurried(int customers) {
        tell(() -> step(
                FIRST_PLAN,
                "The search was stopped, so the last " + Words.count(customers, "customer")
                        + " went onto new routes in the order of their deadlines."));
    }

    void attacking(Selection selection) {
        held.clear();
        shakes = 0;
        hold(() -> {
            shown = wall.plan();
            return underAttack("Attacking route " + (attackedRoute() + 1) + " with its "
                    + Words.count(wall.row(wall.attacked()).size(), "customer") + ", because " + selection.reason()
                    + ".");
        });
    }

    void shaken() {
        shakes++;
    }

    void placed(int[] chain, DepthFirst.Entry entry, boolean repaired) {
        hold(() -> {
            String how =
                    switch (entry) {
                        case DIRECT -> "into a gap";
                        case THREE_OPT -> "in once two stretches of a route had changed places";
                        case REORDERING -> "in once a route was reordered to keep its windows";
                    };
            String swaps = IntStream.range(1, chain.length)
                    .mapToObj(link -> (link == 1 ? " took the place of " : ", which displaced ") + name(chain[link]))
                    .collect(Collectors.joining("", "", chain.length > 1 ? ", which" : ""));
            String opening = repaired
                    ? "After two routes in its sector exchanged tails, customer "
                    : shakes > 0 ? "After " + Words.count(shakes, "round") + " of tabu search, customer " : "Customer ";
            return underAttack(opening + name(chain[0]) + swaps + " went " + how + ".")
                    .marking(Arrays.stream(chain)
                            .mapToObj(stop -> new Mark.OnStop(stop, Mark.Role.FOCUS))
                            .toList());
        });
        shakes = 0;
    }

    void failed(int customer) {
        hold(() -> underAttack("Customer " + name(customer) + " found no place, even by a chain of swaps.")
                .marking(new Mark.OnStop(customer, Mark.Role.FOCUS)));
        shakes = 0;
    }

    void searchingOn(int cycles) {
        hold(() ->
                underAttack("With only " + Words.count(wall.row(wall.attacked()).size(), "customer")
                        + " left, the post search tries again after each of up to " + Words.count(cycles, "round")
                        + " of tabu search."));
    }

    void eliminated() {
        release();
        int failed = failures;
        tell(() -> step(
                ELIMINATE,
                "A route is gone" + (failed == 0 ? "" : ", after " + Words.count(failed, "failed attack"))
                        + ": the plan now needs " + Words.count(wall.vehiclesInUse(), "vehicle") + "."));
        failures = 0;
    }

    void emptiedByTabu() {
        tell(() -> step(
                ELIMINATE,
                "The tabu search emptied a route while shortening the plan, which now needs "
                        + Words.count(wall.vehiclesInUse(), "vehicle") + "."));
        failures = 0;
    }

    void survived(int customers, int drawn) {
        fail(() -> "The route survives with " + Words.count(customers, "customer")
                + (drawn == 0 ? "." : ", and was filled up with " + drawn + " more to leave room in the others."));
    }

    void undone() {
        fail(() -> "What was left of the route would be late without the customers it lost, so the attack was undone.");
    }

    void shortening(boolean fewestPossible) {
        tell(() -> step(
                SHORTEN,
                (fewestPossible
                                ? "No fewer than " + Words.count(wall.vehiclesInUse(), "vehicle")
                                        + " can carry the load"
                                : "The elimination ends after " + Words.count(failures, "failed attack") + " in a row")
                        + ", so the tabu search now shortens the best plan."));
    }

    void shortened() {
        if (told < DETAILED_STEPS && wall.length() < (1 - NOTABLE_GAIN) * shownDistance) {
            double gain = shownDistance - wall.length();
            tell(() -> changed(
                    SHORTEN, "The tabu search made the plan " + problem.unit().duration(gain) + " shorter."));
        }
    }

    void finished() {
        tell(() -> changed(SHORTEN, "The best plan found has " + wall.scored().summary(problem.unit()) + "."));
    }

    private void fail(Supplier<String> sentence) {
        if (++failures <= FAILURES_TOLD && told < DETAILED_STEPS) {
            release();
            tell(() -> changed(ELIMINATE, sentence.get()));
        }
    }

    private void hold(Supplier<Step> step) {
        if (steps != Steps.UNWATCHED && told + held.size() < DETAILED_STEPS) {
            held.add(step.get());
        }
    }

    private void release() {
        held.forEach(step -> tell(() -> step));
        held.clear();
    }

    private void tell(Supplier<Step> step) {
        told++;
        steps.add(step);
    }

    private Step underAttack(String sentence) {
        Step step = changed(ELIMINATE, sentence);
        int[] unplaced = wall.row(wall.attacked()).customers();
        return unplaced.length == 0
                ? step
                : step.marking(new Mark.OnRoute(attackedRoute()))
                        .marking(Arrays.stream(unplaced)
                                .mapToObj(stop -> new Mark.OnStop(stop, Mark.Role.UNPLACED))
                                .toList());
    }

    /** A plan leaves out the empty rows. */
    private int attackedRoute() {
        return (int) IntStream.range(0, wall.attacked())
                .filter(index -> wall.row(index).size() > 0)
                .count();
    }

    private Step changed(Phase phase, String sentence) {
        Plan before = shown;
        Step step = step(phase, sentence);
        return step.marking(Mark.changes(before, step.plan()));
    }

    private Step step(Phase phase, String sentence) {
        Scored now = wall.scored();
        shown = now.plan();
        shownDistance = now.length();
        return now.measuring(Step.of(phase, sentence, shown));
    }

    private String name(int stop) {
        return problem.stop(stop).id();
    }
}
