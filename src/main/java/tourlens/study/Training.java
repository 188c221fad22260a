package tourlens.study;

import java.util.function.Consumer;
import tourlens.method.Learner;
import tourlens.method.Method;
import tourlens.method.Settings;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Problem;
import tourlens.model.RouteSummary;

/** Runs a method's learner on a history, as {@link Solver} runs the method on a problem. */
public final class Training {
    private Training() {}

    /**
     * The job's time limit is for the whole of learning.
     *
     * @throws BadInputException if the method does not learn, a setting is wrong, or there is nothing to learn from
     */
    public static Learner.Learned learn(Method method, DataSet history, Job job, Consumer<Learner.Trial> trials) {
        Learner learner = method.learner()
                .orElseThrow(() -> new BadInputException(
                        "The method " + method.name() + " does not learn. These do: " + Catalogue.learners() + "."));
        Settings settings = Solver.checked(method, sampleOf(history), null, job.settings());
        return learner.learn(history, job.with(settings, null).start(job.threads()), trials);
    }

    /** The first route that loads, to check settings against. If none does, throws the first one's error. */
    public static Problem sampleOf(DataSet data) {
        BadInputException first = null;
        for (RouteSummary route : data.routes()) {
            try {
                return data.load(route.id());
            } catch (BadInputException e) {
                first = first == null ? e : first;
            }
        }
        throw first == null ? new BadInputException("The input holds no routes.") : first;
    }
}
