package tourlens.fleet.best;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import tourlens.fleet.core.Instance;
import tourlens.fleet.core.Scored;
import tourlens.method.Method;
import tourlens.method.Parameter;
import tourlens.method.Phase;
import tourlens.method.Run;
import tourlens.method.Solution;
import tourlens.method.Term;
import tourlens.model.Problem;

/** Our own search for the fewest vehicles, and then the least distance. */
public final class FleetMethod implements Method {
    // About five seconds of one core for 100 customers, and never more than half a minute.
    private static final long WORK_PER_PAIR = 100_000;
    private static final long MOST_WORK = 5_000_000_000L;

    @Override
    public String name() {
        return "fleet";
    }

    @Override
    public String title() {
        return "Best fleet plan";
    }

    @Override
    public String summary() {
        return "Our search for the fewest vehicles, then the least distance. It empties routes by squeezing and"
                + " ejecting customers, then breeds shorter plans.";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.FLEET, Trait.HARD_WINDOWS);
    }

    @Override
    public List<Phase> phases() {
        return List.of(Story.START, Story.ELIMINATE, Story.SHORTEN);
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Goal.CHOICE);
    }

    @Override
    public Optional<String> objection(Problem problem) {
        return Instance.objection(problem);
    }

    @Override
    public Solution solve(Problem problem, Run run) {
        Instance instance = new Instance(problem);
        long customers = instance.customers().length;
        Goal goal = Goal.of(run.settings());
        SplittableRandom random = new SplittableRandom(run.seed());
        Scored best = Descent.from(instance, FirstPlan.of(instance, random), random);
        Story story = new Story(instance, run.steps(), best);
        if (customers > 1) {
            try (Crew crew = new Crew(run, Math.min(MOST_WORK, WORK_PER_PAIR * customers * customers))) {
                best = new Reduction(instance, crew, story, random).run(best, goal.enough(instance));
                best = new Evolution(instance, best, goal, crew, story, random).run();
            }
        }
        story.finished(best);
        return instance.solution(best.plan())
                .reporting(Term.number("Fewest vehicles by load", instance.fewestByLoad()));
    }
}
