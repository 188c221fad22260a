package tourlens.traffic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import tourlens.method.Learner;
import tourlens.method.Run;
import tourlens.method.Term;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Problem;

/** Solves the days of a history, several at a time. */
final class Labelling {
    private Labelling() {}

    /**
     * The usable days in the history's order, as far as the budget reaches. A day is unusable if it is faulty, has a fleet
     * or has no drop-off.
     *
     * @param done the share of all learning that labelling makes up
     */
    static List<TrainingDay> of(DataSet history, Run run, double done, Consumer<Learner.Trial> trials) {
        ExecutorService workers = Executors.newFixedThreadPool(Math.max(1, run.threads()));
        try {
            List<CompletableFuture<Optional<TrainingDay>>> pending = history.routes().stream()
                    .map(route -> CompletableFuture.supplyAsync(() -> label(history, route.id(), run), workers))
                    .toList();
            List<TrainingDay> days = new ArrayList<>();
            for (int index = 0; index < pending.size(); index++) {
                double share = done * (index + 1) / pending.size();
                pending.get(index).join().ifPresent(day -> {
                    days.add(day);
                    trials.accept(trial(day, share));
                });
            }
            return days;
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            workers.shutdownNow();
        }
    }

    private static Optional<TrainingDay> label(DataSet history, String id, Run run) {
        if (run.budget().isOver()) {
            return Optional.empty();
        }
        Problem problem;
        try {
            problem = history.load(id);
        } catch (BadInputException faulty) {
            return Optional.empty();
        }
        if (problem.fleet() != null || problem.size() < 2) {
            return Optional.empty();
        }
        TrainingDay day = TrainingDay.labelling(TrafficConditions.apply(problem, true, run.settings()), run);
        return run.budget().isOver() ? Optional.empty() : Optional.of(day);
    }

    private static Learner.Trial trial(TrainingDay day, double done) {
        double last = Collections.max(day.arrivals());
        String sentence = "Solved " + day.problem().id() + (day.exact() ? " exactly" : " by local search")
                + ": its last stop is reached after " + day.problem().unit().duration(last) + ".";
        return new Learner.Trial("Labelling", sentence, List.of(Term.time("Last arrival", last)), done);
    }
}
