package tourlens.fleet.best;

import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import tourlens.fleet.evaluation.Candidate;
import tourlens.fleet.evaluation.Objective;
import tourlens.fleet.evaluation.PlaceSearch;
import tourlens.fleet.evaluation.ProblemData;
import tourlens.fleet.ruin.Annealing;

/** Makes one member of a population: from a first plan down to the fleet's size, then a short annealing. */
final class InitialMember {

    private final ProblemData data;
    private final Objective objective;
    private final int vehicles;
    private final long annealingWork;
    private final int turn;
    private final SplittableRandom random;
    private @Nullable PlaceSearch minimisation;
    private @Nullable Annealing annealing;

    InitialMember(
            ProblemData data,
            Candidate start,
            int vehicles,
            Objective objective,
            long annealingWork,
            int turn,
            SplittableRandom random) {
        this.data = data;
        this.objective = objective;
        this.vehicles = vehicles;
        this.annealingWork = annealingWork;
        this.turn = turn;
        this.random = random;
        goOnFrom(start);
    }

    private void goOnFrom(Candidate reached) {
        if (reached.vehicles() > vehicles) {
            minimisation = RouteMinimisation.without(
                    RouteMinimisation.shortestRoute(reached.plan()), reached.plan(), data, turn, random);
        } else {
            annealing = new Annealing(data, reached, vehicles, objective, random);
        }
    }

    void advance(long work) {
        if (annealing != null) {
            annealing.advance(work, (double) annealing.work() / annealingWork);
        } else if (minimisation != null) {
            minimisation.advance(work);
            if (minimisation.unplaced().length == 0) {
                goOnFrom(Candidate.of(minimisation.plan()));
            }
        }
    }

    /** The best plan so far, once there is one with few enough vehicles. */
    Optional<Candidate> best() {
        return Optional.ofNullable(annealing).map(Annealing::best);
    }

    boolean isDone() {
        return annealing != null && annealing.work() >= annealingWork;
    }
}
