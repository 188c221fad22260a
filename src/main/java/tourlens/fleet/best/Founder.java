package tourlens.fleet.best;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import tourlens.fleet.core.Instance;
import tourlens.fleet.core.Scored;
import tourlens.model.Plan;

/** Makes one member of a population: from a first plan down to the fleet's size, then a short annealing. */
final class Founder implements Search {
    private final Instance instance;
    private final Function<Plan, Annealing> annealer;
    private final int vehicles;
    private final SplittableRandom random;
    private Search stage;

    Founder(Instance instance, Plan start, int vehicles, Goal goal, long annealingWork, SplittableRandom random) {
        this.instance = instance;
        this.vehicles = vehicles;
        this.random = random;
        annealer = plan -> new Annealing(instance, plan, vehicles, goal, annealingWork, random);
        stage = stageFor(start);
    }

    private Search stageFor(Plan plan) {
        return plan.routes().size() > vehicles
                ? new Attack(instance, plan, Attack.weakest(plan), random)
                : annealer.apply(plan);
    }

    @Override
    public void advance(long work) {
        stage.advance(work);
        if (stage instanceof Attack attack && attack.waiting() == 0) {
            stage = stageFor(attack.plan());
        }
    }

    /** The best plan so far, once there is one with few enough vehicles. */
    Optional<Scored> best() {
        return stage instanceof Annealing annealing ? Optional.of(annealing.best()) : Optional.empty();
    }

    boolean isDone() {
        return stage instanceof Annealing annealing && annealing.isCold();
    }
}
