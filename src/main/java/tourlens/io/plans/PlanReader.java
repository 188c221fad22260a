package tourlens.io.plans;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import tourlens.io.file.TextFile;
import tourlens.model.BadInputException;
import tourlens.model.Plan;
import tourlens.model.Problem;

/**
 * Reads one problem's plan from challenge or VROOM JSON, our JSON lines, a table, a TSPLIB tour, a VRPLIB or Solomon solution,
 * or a bare list of stop ids. The plan may miss or repeat stops; anything else that is wrong throws a
 * {@link BadInputException}.
 */
public final class PlanReader {
    private static final String PASTED = "The pasted text";

    private PlanReader() {}

    public static Plan read(Path file, Problem problem) {
        return plan(file.toString(), Proposals.read(file), problem);
    }

    /** The routes of several vehicles that a stop table holds beside its stops, as a fleet's export does. */
    public static Optional<Plan> fleetPlanIn(Path input, Problem problem) {
        if (problem.fleet() == null
                || !input.toString().toLowerCase(Locale.ROOT).matches(".*\\.(csv|xlsx)")) {
            return Optional.empty();
        }
        try {
            return Optional.of(read(input, problem))
                    .filter(plan -> plan.routes().size() > 1);
        } catch (BadInputException holdsNoPlan) {
            return Optional.empty();
        }
    }

    public static Plan parse(String pasted, Problem problem) {
        return plan(PASTED, Proposals.parse(PASTED, TextFile.tidy(pasted)), problem);
    }

    private static Plan plan(String source, Proposals proposals, Problem problem) {
        try {
            return proposals
                    .planForOnly(problem)
                    .orElseThrow(() -> new BadInputException("It has no plan for " + problem.id() + "."));
        } catch (BadInputException e) {
            throw new BadInputException(source + ": " + e.getMessage(), e);
        }
    }
}
