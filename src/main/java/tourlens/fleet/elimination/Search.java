package tourlens.fleet.elimination;

import java.util.SplittableRandom;
import tourlens.fleet.core.Instance;
import tourlens.method.Run;
import tourlens.search.Effort;

/** What every part of one run works with. */
record Search(
        Instance instance,
        Profile profile,
        Tuning tuning,
        Wall wall,
        Frequencies frequencies,
        Effort work,
        SplittableRandom random) {
    static Search of(Instance instance, Run run) {
        Tuning tuning = new Tuning(run.settings());
        return new Search(
                instance,
                new Profile(instance),
                tuning,
                new Wall(instance),
                new Frequencies(instance.size(), tuning.count(Constant.START_FREQUENCY)),
                new Effort(run.budget(), Long.MAX_VALUE),
                new SplittableRandom(run.seed()));
    }

    /** Whether enough attacks have been counted for the frequencies to mean something. */
    boolean isExperienced() {
        return frequencies.attacks() >= tuning.of(Constant.EXPERIENCE);
    }

    double customersPerRoute() {
        return (double) profile.customers() / wall.size();
    }
}
