package tourlens.fleet.best;

import java.util.List;
import java.util.SplittableRandom;
import tourlens.fleet.core.FleetMethod;
import tourlens.fleet.core.Instance;
import tourlens.fleet.core.Scored;
import tourlens.method.Parameter;
import tourlens.method.Phase;
import tourlens.method.Run;
import tourlens.method.Solution;
import tourlens.method.Term;

/** Our own search for the fewest vehicles, and then the least distance. */
public final class FleetSearch extends FleetMethod {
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
    public List<Phase> phases() {
        return List.of(Story.START, ELIMINATE, SHORTEN);
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Goal.CHOICE);
    }

    @Override
    protected Solution search(Instance instance, Run run) {
        long customers = instance.customers().length;
        Goal goal = Goal.of(run.settings());
        SplittableRandom random = new SplittableRandom(run.seed());
        Scored best = Descent.from(instance, FirstPlan.of(instance, random), random, run.budget());
        Story story = new Story(instance, run.steps(), best);
        if (customers > 1) {
            try (Crew crew = new Crew(run, Math.min(MOST_WORK, WORK_PER_PAIR * customers * customers))) {
                best = new Reduction(instance, crew, story, random).run(best, goal.enough(instance));
                best = new Evolution(instance, best, goal, crew, story, random).run();
            }
        }
        story.finished(best);
        return Solution.of(best.plan()).reporting(Term.number("Fewest vehicles by load", instance.fewestByLoad()));
    }
}
