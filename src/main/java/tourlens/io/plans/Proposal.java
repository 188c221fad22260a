package tourlens.io.plans;

import tourlens.model.BadInputException;
import tourlens.model.Plan;
import tourlens.model.Problem;

/** What a file proposes for one route. */
@FunctionalInterface
interface Proposal {
    /** Throws a {@link BadInputException} if it makes no sense for this problem. The plan may still miss or repeat stops. */
    Plan planFor(Problem problem);

    /** Fails only when it is asked for, so that one bad proposal leaves the file's others readable. */
    static Proposal invalid(String reason) {
        return problem -> {
            throw new BadInputException(reason);
        };
    }
}
