package tourlens.fleet.best;

import static tourlens.fleet.core.FleetMethod.ELIMINATE;
import static tourlens.fleet.core.FleetMethod.SHORTEN;

import java.util.Arrays;
import java.util.function.Supplier;
import tourlens.fleet.core.Instance;
import tourlens.fleet.core.Scored;
import tourlens.method.Mark;
import tourlens.method.Phase;
import tourlens.method.Step;
import tourlens.method.Steps;
import tourlens.model.Plan;

/** Tells the steps of {@link FleetSearch}. */
final class Story {
    static final Phase START = new Phase("start", "Start");

    private final Instance instance;
    private final Steps steps;
    private Scored shown;

    Story(Instance instance, Steps steps, Scored first) {
        this.instance = instance;
        this.steps = steps;
        shown = first;
        tell(
                START,
                first,
                () -> "Put each customer where it adds least, and opened a route when none had room: " + summary(first)
                        + ".");
    }

    void attacking(Plan plan, int route) {
        steps.add(() -> shown.measuring(Step.of(
                        ELIMINATE,
                        "Vehicle " + (route + 1) + " has the fewest customers ("
                                + plan.routes().get(route).size() + "), so the others try to take them over.",
                        plan))
                .marking(new Mark.OnRoute(route)));
    }

    void gainedGround(Attack attack) {
        steps.add(() -> {
            int[] unplaced = attack.unplaced();
            String left = unplaced.length == 1 ? "1 customer is" : unplaced.length + " customers are";
            String sentence = "Squeezed customers in and ejected others: " + left + " still without a place.";
            return shown.measuring(Step.of(ELIMINATE, sentence, attack.plan()))
                    .marking(Arrays.stream(unplaced)
                            .mapToObj(customer -> new Mark.OnStop(customer, Mark.Role.UNPLACED))
                            .toList());
        });
    }

    void eliminated(Scored plan) {
        tell(ELIMINATE, plan, () -> "Every customer has a place again, which saves a vehicle: " + summary(plan) + ".");
    }

    void gaveUp(Scored plan) {
        tell(
                ELIMINATE,
                plan,
                () -> "Found no way to do without that vehicle, and went back to the last whole plan: " + summary(plan)
                        + ".");
    }

    void reduced(Scored plan) {
        tell(
                ELIMINATE,
                plan,
                () -> plan.vehicles() <= instance.fewestByLoad()
                        ? "No plan can have fewer vehicles than these " + plan.vehicles() + ", given the load."
                        : "Went on to the distance with " + summary(plan) + ".");
    }

    void annealed(Scored plan) {
        shortened(plan, "Took strings of neighbouring customers out and put them back");
    }

    void bred(Scored plan, int population) {
        shortened(plan, "Crossed two of " + population + " plans");
    }

    void finished(Scored plan) {
        tell(SHORTEN, plan, () -> "The best plan found has " + summary(plan) + ".");
    }

    private void shortened(Scored plan, String how) {
        Scored before = shown;
        shown = plan;
        steps.add(() -> {
            String gain = plan.length() < before.length()
                    ? instance.problem().unit().duration(before.length() - plan.length()) + " shorter"
                    : "a vehicle fewer";
            return plan.measuring(Step.of(SHORTEN, how + ": " + gain + ", at " + summary(plan) + ".", plan.plan()))
                    .marking(Mark.changes(before.plan(), plan.plan()));
        });
    }

    private void tell(Phase phase, Scored plan, Supplier<String> sentence) {
        shown = plan;
        steps.add(() -> plan.measuring(Step.of(phase, sentence.get(), plan.plan())));
    }

    private String summary(Scored plan) {
        return plan.summary(instance.problem().unit());
    }
}
