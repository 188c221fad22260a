package tourlens.method;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tourlens.model.Problem;
import tourlens.model.Rule;

/** An algorithm that turns a problem into a plan. It holds no state, so one object serves every thread. */
public interface Method {

    /** What callers need to know about a method in order to judge and show its plans. */
    enum Trait {
        /** A late stop makes the plan infeasible. */
        HARD_WINDOWS,
        /** Plans several vehicles. */
        FLEET,
        /** Plans for the hour of the day, so a problem with fixed times is given a model of congestion. */
        TRAFFIC,
        /** Takes a few milliseconds on a usual route, so a whole range of settings can be tried at once. */
        FAST,
        /** Continues from {@link Run#start}, and keeps its locks. */
        CONTINUES
    }

    /** What {@code --method} takes. */
    String name();

    /** A few words for a menu. */
    String title();

    /** One or two sentences on what it does, with the paper's authors if it is theirs. */
    String summary();

    Set<Trait> traits();

    /** The further rules that it keeps. It is given no problem that uses another. */
    default Set<Rule> honours() {
        return Set.of();
    }

    List<Phase> phases();

    /** The parameters with their general defaults. */
    List<Parameter> parameters();

    /** The same parameters, where a default or range depends on the problem or on a learned model. */
    default List<Parameter> parameters(Problem problem, @Nullable Model model) {
        return parameters();
    }

    /** A sentence on why the method cannot solve this problem; empty if it can. Takes no noticeable time. */
    default Optional<String> objection(Problem problem) {
        return Optional.empty();
    }

    /** Plans a problem to which there is no objection. When stopped early, returns the best plan so far. */
    Solution solve(Problem problem, Run run);

    /** Whether it can use this model, which another method has learned. */
    default boolean borrows(Model model) {
        return false;
    }

    default Optional<Learner> learner() {
        return Optional.empty();
    }
}
