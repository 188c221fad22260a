package tourlens.fleet.best;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import tourlens.fleet.core.Instance;
import tourlens.fleet.core.Scored;
import tourlens.model.Plan;

/** Takes one route after another out of a plan, until the load needs them all or an attack fails. */
final class Reduction {
    private static final double SHARE = 0.55;
    // An attack that has stalled with more customers than this left over is given up early.
    private static final int NEARLY_DONE = 3;
    private static final double LEAST_PATIENCE = 0.15;
    /** Per pair of customers. Attacks that succeed at all hardly ever need more, however much time there is. */
    private static final double MOST_WORK = 700_000;

    private static final double FIRST_ATTEMPT = 60e6;
    private static final double ATTEMPT_GROWTH = 1.25;

    private final Instance instance;
    private final Crew crew;
    private final Story story;
    private final SplittableRandom random;
    // Of the attack under way: the fewest customers ever left over, and two moments as shares of the budget.
    private int fewest;
    private double lastGain;
    private double end;

    Reduction(Instance instance, Crew crew, Story story, SplittableRandom random) {
        this.instance = instance;
        this.crew = crew;
        this.story = story;
        this.random = random;
    }

    Scored run(Scored start, int enough) {
        Scored best = start;
        while (best.vehicles() > enough && crew.spent() < SHARE) {
            Optional<Plan> smaller = attack(best.plan());
            if (smaller.isEmpty()) {
                story.gaveUp(best);
                return best;
            }
            best = Numbering.like(best.plan(), Descent.from(instance, smaller.get(), random, crew.budget()));
            story.eliminated(best);
        }
        story.reduced(best);
        return best;
    }

    /** The time that an attack takes varies wildly, so one that drags on gives way to a longer one on another route. */
    private Optional<Plan> attack(Plan plan) {
        lastGain = crew.spent();
        end = Math.min(SHARE, lastGain + MOST_WORK * instance.size() * instance.size() / crew.allowed());
        fewest = Integer.MAX_VALUE;
        int route = Attack.weakest(plan);
        story.attacking(plan, route);
        Optional<Plan> smaller = Optional.empty();
        for (double work = FIRST_ATTEMPT; smaller.isEmpty() && isWorthGoingOn(); work *= ATTEMPT_GROWTH) {
            smaller = attempt(plan, route, work);
            route = random.nextInt(plan.routes().size());
        }
        return smaller;
    }

    private Optional<Plan> attempt(Plan plan, int route, double work) {
        List<Attack> attacks = Stream.generate(() -> new Attack(instance, plan, route, random.split()))
                .limit(crew.searches())
                .toList();
        while (attacks.get(0).work() < work && isWorthGoingOn()) {
            crew.advance(attacks);
            for (Attack attack : attacks) {
                if (attack.waiting() == 0) {
                    return Optional.of(attack.plan());
                }
                if (attack.waiting() < fewest) {
                    fewest = attack.waiting();
                    lastGain = crew.spent();
                    story.gainedGround(attack);
                }
            }
        }
        return Optional.empty();
    }

    private boolean isWorthGoingOn() {
        return crew.spent()
                < (fewest > NEARLY_DONE ? Math.min(end, lastGain + Math.max(LEAST_PATIENCE, lastGain)) : end);
    }
}
