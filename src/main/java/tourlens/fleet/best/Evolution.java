package tourlens.fleet.best;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tourlens.fleet.core.Instance;
import tourlens.fleet.core.Scored;
import tourlens.model.Plan;

/**
 * Shortens a plan by breeding a population until it stops improving, and then one of twice the size, and so on. Small
 * populations give a good plan soon and large ones a better one later, so any budget is well used.
 */
final class Evolution {
    private static final int FIRST_SIZE = 8;
    private static final int LARGEST_SIZE = 128;
    private static final int IDLE_GENERATIONS = 12;
    private static final long ANNEALING_PER_PAIR = 500;
    /** Of what is left of the budget, for a population's founders to reach the fleet's size from scratch. */
    private static final double FOUNDING_SHARE = 0.35;

    private final Instance instance;
    private final Goal goal;
    private final Crew crew;
    private final Story story;
    private final SplittableRandom random;
    private final int vehicles;
    private final long annealingWork;
    private final List<Scored> founders = new ArrayList<>();
    private Scored best;

    Evolution(Instance instance, Scored start, Goal goal, Crew crew, Story story, SplittableRandom random) {
        this.instance = instance;
        this.goal = goal;
        this.crew = crew;
        this.story = story;
        this.random = random;
        best = start;
        vehicles = goal.allowed(instance, start.vehicles());
        long affordable = (long) ((1 - crew.spent()) * crew.allowed() / (2 * FIRST_SIZE));
        annealingWork = Math.max(1, Math.min(ANNEALING_PER_PAIR * instance.size() * instance.size(), affordable));
    }

    Scored run() {
        for (int size = FIRST_SIZE; crew.spent() < 1; size = Math.min(LARGEST_SIZE, 2 * size)) {
            if (founders.size() >= LARGEST_SIZE) {
                founders.clear();
            }
            found(size);
            breed();
        }
        return best;
    }

    private void found(int size) {
        double deadline = crew.spent() + FOUNDING_SHARE * (1 - crew.spent());
        List<Founder> busy = new ArrayList<>();
        while (founders.size() < size && crew.spent() < 1) {
            boolean late = crew.spent() > deadline;
            busy.removeIf(founder -> late && founder.best().isEmpty());
            while (busy.size() < Math.min(crew.searches(), size - founders.size()) && crew.spent() < 1) {
                Plan start = late || founders.size() + busy.size() == 0 ? anyKnown() : FirstPlan.of(instance, random);
                busy.add(new Founder(instance, start, vehicles, goal, annealingWork, random.split()));
            }
            crew.advance(busy);
            for (Founder founder : busy) {
                founder.best().ifPresent(plan -> {
                    offer(plan, story::annealed);
                    if (founder.isDone()) {
                        founders.add(plan);
                    }
                });
            }
            busy.removeIf(Founder::isDone);
        }
    }

    private Plan anyKnown() {
        return founders.isEmpty()
                ? best.plan()
                : founders.get(random.nextInt(founders.size())).plan();
    }

    private void breed() {
        List<Scored> population = new ArrayList<>(founders);
        // Left out of the count of idle generations, or the others would have no time to catch up with it.
        Scored champion = best;
        Scored leader = null;
        Random shuffling = new Random(random.nextLong());
        for (int idle = 0; idle < IDLE_GENERATIONS && crew.spent() < 1; idle++) {
            Collections.shuffle(population, shuffling);
            population = nextGeneration(population, idle >= IDLE_GENERATIONS / 2 ? champion : null);
            for (Scored member : population) {
                if (leader == null || goal.prefers(member, leader)) {
                    leader = member;
                    idle = 0;
                    int size = population.size();
                    offer(member, plan -> story.bred(plan, size));
                }
            }
        }
    }

    /** Each member is crossed with the next one, and the last with the guest if there is one. */
    private List<Scored> nextGeneration(List<Scored> parents, @Nullable Scored guest) {
        int size = parents.size();
        List<SplittableRandom> randoms =
                Stream.generate(random::split).limit(size).toList();
        Scored[] children = parents.toArray(Scored[]::new);
        crew.perform(IntStream.range(0, size).boxed().toList(), member -> {
            if (crew.budget().isOver()) {
                return 0;
            }
            Scored partner =
                    member + 1 < size ? parents.get(member + 1) : Objects.requireNonNullElse(guest, parents.get(0));
            Crossover crossover = new Crossover(instance, goal, parents.get(member), vehicles, randoms.get(member));
            children[member] = crossover.with(partner, crew.budget());
            return crossover.work();
        });
        return new ArrayList<>(List.of(children));
    }

    private void offer(Scored plan, Consumer<Scored> telling) {
        if (goal.prefers(plan, best)) {
            best = Numbering.like(best.plan(), plan);
            telling.accept(best);
        }
    }
}
