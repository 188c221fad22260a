package tourlens.fleet.elimination;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import tourlens.fleet.core.Instance;
import tourlens.method.Method;
import tourlens.method.Parameter;
import tourlens.method.Phase;
import tourlens.method.Run;
import tourlens.method.Solution;
import tourlens.model.Problem;

/** Csiszár's route elimination heuristic: fewest vehicles first, then least distance. */
public final class RouteElimination implements Method {
    /** About three seconds for a hundred customers. */
    private static final double WORK_PER_CUSTOMER = 3e6;
    /** Smaller problems need less than their share of work, and larger ones would keep the user waiting. */
    private static final double USUAL_CUSTOMERS = 100;

    @Override
    public String name() {
        return "route-elimination";
    }

    @Override
    public String title() {
        return "Route elimination";
    }

    @Override
    public String summary() {
        return "Empties one route at a time by chains of swaps, while a tabu search keeps the other routes short and"
                + " changing (Csiszár).";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.FLEET, Trait.HARD_WINDOWS);
    }

    @Override
    public List<Phase> phases() {
        return List.of(Story.FIRST_PLAN, Story.ELIMINATION, Story.SHORTENING);
    }

    @Override
    public List<Parameter> parameters() {
        return Arrays.stream(Constant.values())
                .<Parameter>map(Constant::parameter)
                .toList();
    }

    @Override
    public Optional<String> objection(Problem problem) {
        return Instance.objection(problem);
    }

    @Override
    public Solution solve(Problem problem, Run run) {
        Search search = Search.of(new Instance(problem), run);
        Story story = new Story(search, run.steps());
        double work = allowedWork(search);
        double share = search.tuning().of(Constant.ELIMINATION_SHARE);

        FirstPlan first = new FirstPlan(search, story);
        first.build();
        Blocks blocks = new Blocks(search, story);

        search.work().begin(run.budget().share(share), Math.round(share * work));
        blocks.eliminate(first.threeOptSuccess() >= search.tuning().of(Constant.THREE_OPT_SUCCESS));

        search.work().begin(run.budget(), Math.round(work) - search.work().done());
        return search.instance().solution(blocks.shorten());
    }

    private static double allowedWork(Search search) {
        double size = search.profile().customers() / USUAL_CUSTOMERS;
        return search.tuning().of(Constant.EFFORT)
                * WORK_PER_CUSTOMER
                * USUAL_CUSTOMERS
                * Math.min(size * size, Math.sqrt(size));
    }
}
