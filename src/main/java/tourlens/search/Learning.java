package tourlens.search;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import tourlens.method.Budget;
import tourlens.method.Learner;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Problem;

/** The duties that {@link Learner} gives every learner: to skip faulty routes, to stop, and to report its progress. */
public final class Learning {
    private Learning() {}

    /** Empty if the route is faulty. */
    public static Optional<Problem> load(DataSet history, String id) {
        try {
            return Optional.of(history.load(id));
        } catch (BadInputException faulty) {
            return Optional.empty();
        }
    }

    /** For as long as there is no model to return. */
    public static void cancelIfOver(Budget budget) {
        if (budget.isOver()) {
            throw new CancellationException("Learning was stopped before there was a model.");
        }
    }

    /** For a stage whose progress runs from 0 to 1 while that of all learning runs from {@code start} to {@code end}. */
    public static Consumer<Learner.Trial> stage(double start, double end, Consumer<Learner.Trial> trials) {
        return trial -> trials.accept(new Learner.Trial(
                trial.stage(), trial.sentence(), trial.terms(), start + (end - start) * trial.done()));
    }
}
