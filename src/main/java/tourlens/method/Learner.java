package tourlens.method;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;

/** Learns a model from past routes. */
public interface Learner {

    /**
     * One round of learning: a setting that was tried, or an epoch.
     *
     * @param stage what the round belongs to; each stage is one series of a chart
     * @param terms the score or error first, then the weights
     * @param done the share of all learning that is done, from 0 to 1
     */
    record Trial(String stage, String sentence, List<Term> terms, double done) {}

    /** A model, and the tables that tell how learning went. */
    record Learned(Model model, List<Table> tables) {}

    Class<? extends Model> modelType();

    /**
     * Learns from every usable route; faulty ones are skipped and counted in a table.
     *
     * @param run gives the settings, the seed, the threads and the stop signal
     * @throws BadInputException if there is nothing to learn from
     * @throws CancellationException if the budget is over before there is a model
     */
    Learned learn(DataSet history, Run run, Consumer<Trial> trials);
}
