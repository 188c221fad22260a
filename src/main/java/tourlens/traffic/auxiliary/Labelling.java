package tourlens.traffic.auxiliary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import tourlens.method.Learner;
import tourlens.method.Run;
import tourlens.method.Term;
import tourlens.model.DataSet;
import tourlens.search.Learning;
import tourlens.search.Workers;
import tourlens.traffic.times.TrafficConditions;

/** Solves the days of a history, several at a time. */
final class Labelling {
    private Labelling() {}

    /**
     * The usable days in the history's order, as far as the budget reaches. A day is unusable if it is faulty, has a
     * fleet or has no drop-off.
     */
    static List<TrainingDay> of(DataSet history, Run run, Consumer<Learner.Trial> trials) {
        List<TrainingDay> days = new ArrayList<>();
        Workers.inOrder(
                history.routes(),
                run.threads(),
                route -> label(history, route.id(), run),
                (labelled, index) -> labelled.ifPresent(day -> {
                    days.add(day);
                    trials.accept(trial(day, (index + 1.0) / history.routes().size()));
                }));
        return days;
    }

    private static Optional<TrainingDay> label(DataSet history, String id, Run run) {
        if (run.budget().isOver()) {
            return Optional.empty();
        }
        return Learning.load(history, id)
                .filter(problem -> problem.fleet() == null && problem.size() > 1)
                .map(problem -> TrainingDay.labelling(TrafficConditions.apply(problem, true, run.settings()), run))
                .filter(day -> !run.budget().isOver());
    }

    private static Learner.Trial trial(TrainingDay day, double done) {
        double last = Collections.max(day.arrivals());
        String sentence = "Solved " + day.problem().id() + (day.exact() ? " exactly" : " by local search")
                + ": its last stop is reached after " + day.problem().unit().duration(last) + ".";
        return new Learner.Trial("Labelling", sentence, List.of(Term.time("Last arrival", last)), done);
    }
}
