package tourlens.fleet.elimination;

import java.util.SplittableRandom;
import tourlens.fleet.elimination.route.Instance;
import tourlens.method.Run;
import tourlens.search.Effort;

/** The state that all parts of one run share. */
record SearchContext(
        Instance instance,
        CustomerProfile profile,
        ParameterValues parameters,
        RouteSet routes,
        Frequencies frequencies,
        Effort work,
        SplittableRandom random) {
    static SearchContext of(Instance instance, Run run) {
        ParameterValues parameters = new ParameterValues(run.settings());
        return new SearchContext(
                instance,
                new CustomerProfile(instance),
                parameters,
                new RouteSet(instance),
                new Frequencies(instance.size(), parameters.count(EliminationParameter.START_FREQUENCY)),
                new Effort(run.budget(), Long.MAX_VALUE),
                new SplittableRandom(run.seed()));
    }

    /** Whether enough attempts have been counted for the frequencies to mean something. */
    boolean hasEnoughCounts() {
        return frequencies.attempts() >= parameters.of(EliminationParameter.EXPERIENCE);
    }

    double customersPerRoute() {
        return (double) profile.customers() / routes.size();
    }
}
