package tourlens.fleet.best;

import java.util.SplittableRandom;
import tourlens.fleet.evaluation.Objective;
import tourlens.fleet.evaluation.ProblemData;

/**
 * What all phases of one search share.
 *
 * @param mostVehicles of those that are not locked; a plan that already has more may keep them
 */
record SearchContext(
        ProblemData data,
        Objective objective,
        int mostVehicles,
        SearchThreads threads,
        Narrator narrator,
        SplittableRandom random) {}
