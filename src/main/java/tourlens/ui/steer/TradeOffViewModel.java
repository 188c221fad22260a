package tourlens.ui.steer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import tourlens.edit.EditedProblem;
import tourlens.method.Result;
import tourlens.model.Schedule;
import tourlens.study.Recipe;
import tourlens.ui.plan.Figure;
import tourlens.ui.viewmodel.Session;
import tourlens.ui.viewmodel.SolverRun;

/** The plans that have been found for the problem on show, and those among them that no other beats in two figures. */
public final class TradeOffViewModel {
    static final int CAPACITY = 300;

    /** The last plan of one search, or one that was made by hand. */
    record Found(long serial, Recipe recipe, Result result) {}

    private final Session session;
    private final ObjectProperty<List<Found>> found = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Figure> across = new SimpleObjectProperty<>(Figure.LONGEST_DAY);
    private final ObjectProperty<Figure> up = new SimpleObjectProperty<>(Figure.COST);

    public TradeOffViewModel(Session session) {
        this.session = session;
        // The figures of another problem cannot be compared with these.
        session.solver().edited().map(EditedProblem::problem).subscribe((before, now) -> found.set(List.of()));
        session.solver().result().subscribe((before, now) -> now.filter(
                        result -> result.problem().fleet() != null)
                .ifPresent(this::record));
    }

    ReadOnlyObjectProperty<List<Found>> found() {
        return found;
    }

    ObjectProperty<Figure> across() {
        return across;
    }

    ObjectProperty<Figure> up() {
        return up;
    }

    private void record(Result result) {
        SolverRun run = session.solver().solve().get();
        long serial = session.solver().held().get().isPresent() ? -1 : run.serial();
        List<Found> next = new ArrayList<>(found.get());
        next.removeIf(earlier -> serial >= 0 && earlier.serial == serial);
        if (next.stream().noneMatch(earlier -> isSame(earlier.result, result))) {
            next.add(new Found(serial, run.recipe(), result));
        }
        if (next.size() > CAPACITY) {
            List<Found> best = front(next);
            next.remove(next.stream()
                    .filter(plan -> !best.contains(plan))
                    .findFirst()
                    .orElse(next.get(0)));
        }
        List<Figure> figures = Figure.of(result);
        if (!figures.contains(up.get())) {
            up.set(Figure.leading(result));
        }
        if (!figures.contains(across.get())) {
            across.set(Figure.VEHICLES);
        }
        found.set(List.copyOf(next));
    }

    static boolean isSame(Result one, Result other) {
        return one.figures().equals(other.figures()) && one.plan().equals(other.plan());
    }

    /** A plan that breaks more rules than another, or misses more stops that must be served, is cheap for no good reason. */
    static Predicate<Found> competing(List<Found> all) {
        int least = all.stream().mapToInt(plan -> shortfall(plan.result)).min().orElse(0);
        return plan -> shortfall(plan.result) == least;
    }

    private static int shortfall(Result result) {
        return result.faults().size()
                + (result.feasible() ? 0 : result.figures().unserved());
    }

    /** From the least to the most across. */
    List<Found> front(List<Found> all) {
        Comparator<Found> byAcross =
                Comparator.comparingDouble(plan -> across.get().value(plan.result.figures()));
        List<Found> front = new ArrayList<>();
        double least = Double.POSITIVE_INFINITY;
        for (Found plan : all.stream()
                .filter(competing(all))
                .sorted(byAcross.thenComparingDouble(plan -> up.get().value(plan.result.figures())))
                .toList()) {
            if (up.get().value(plan.result.figures()) < least - Schedule.TOLERANCE) {
                least = up.get().value(plan.result.figures());
                front.add(plan);
            }
        }
        return front;
    }

    void bringBack(Found plan) {
        session.solver().bringBack(plan.recipe, plan.result);
    }

    /** Brings back the unbeaten plan before or after the one on show. */
    void step(int direction) {
        List<Found> front = front(found.get());
        double now = session.solver()
                .result()
                .get()
                .map(Result::figures)
                .map(across.get()::value)
                .orElse(0.0);
        front.stream()
                .filter(plan -> direction * (across.get().value(plan.result.figures()) - now) > 0)
                .min(Comparator.comparingDouble(plan -> Math.abs(across.get().value(plan.result.figures()) - now)))
                .ifPresent(this::bringBack);
    }
}
