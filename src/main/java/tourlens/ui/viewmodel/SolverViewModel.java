package tourlens.ui.viewmodel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import tourlens.method.Method;
import tourlens.method.Model;
import tourlens.method.Parameter;
import tourlens.method.Result;
import tourlens.method.Settings;
import tourlens.model.BadInputException;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.study.Catalogue;
import tourlens.study.Conditions;
import tourlens.study.Recipe;
import tourlens.study.Solver;
import tourlens.ui.tasks.BackgroundTasks;
import tourlens.ui.tasks.Notices;

/** The current tour: the recipe that the user has set, its solve, and a plan held in its place after an edit. */
public final class SolverViewModel {

    /** What undo brings back. */
    private record State(Recipe recipe, Optional<Result> held) {}

    private final BackgroundTasks.Slot slot;
    // For what must be worked out on the problem before a change can be made.
    private final BackgroundTasks.Slot preparing;
    private final Notices notices;
    private final Map<String, Model> models = new HashMap<>();
    private final UndoHistory<State> history = new UndoHistory<>();
    private final ObjectProperty<Recipe> recipe =
            new SimpleObjectProperty<>(Recipe.of(Catalogue.all().get(0)));
    private final ObjectProperty<SolverRun> solve =
            new SimpleObjectProperty<>(SolverRun.pending(0, recipe.get(), InputViewModel.NO_ROUTE));
    private final ObjectProperty<Optional<Result>> held = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Result>> result = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Result>> ghost = new SimpleObjectProperty<>(Optional.empty());
    private Problem given = InputViewModel.NO_ROUTE;
    private long serial;
    private boolean inGesture;
    private boolean gestureRemembered;

    SolverViewModel(BackgroundTasks tasks, Notices notices) {
        this.slot = tasks.slot();
        this.preparing = tasks.slot();
        this.notices = notices;
    }

    public ReadOnlyObjectProperty<Recipe> recipe() {
        return recipe;
    }

    public ReadOnlyObjectProperty<SolverRun> solve() {
        return solve;
    }

    /** The current tour: a held plan, or else the solve's result. */
    public ReadOnlyObjectProperty<Optional<Result>> result() {
        return result;
    }

    /** A plan that was edited or brought back, and is not what the recipe gives. */
    public ReadOnlyObjectProperty<Optional<Result>> held() {
        return held;
    }

    /** The tour from before the drag that is under way. */
    public ReadOnlyObjectProperty<Optional<Result>> ghost() {
        return ghost;
    }

    public ReadOnlyBooleanProperty busy() {
        return slot.busy();
    }

    public ReadOnlyBooleanProperty canUndo() {
        return history.canUndo();
    }

    public ReadOnlyBooleanProperty canRedo() {
        return history.canRedo();
    }

    public List<Parameter> parameters() {
        return Solver.parameters(recipe.get().method(), given, recipe.get().model());
    }

    /** Why each method does not suit the problem as it is set now. The function is slow: call it off the UI thread. */
    public Function<Method, Optional<String>> objections() {
        Problem problem = given;
        Map<Method, Settings> settings = Catalogue.all().stream()
                .collect(Collectors.toMap(method -> method, method -> recipeFor(recipe.get(), method)
                        .settings()));
        return method -> Solver.objection(method, problem, settings.getOrDefault(method, Settings.DEFAULTS));
    }

    /** Begins on another route. Nothing of the old one stays on show. */
    void start(Problem problem, Recipe first) {
        // Together and first: a range can depend on the problem, so the old settings may not be valid for the new one.
        Recipe fitted = first.fittedTo(problem);
        given = problem;
        recipe.set(fitted);
        history.clear();
        endGesture();
        held.set(Optional.empty());
        publish(SolverRun.pending(++serial, fitted, problem));
        solveFrom(new State(fitted, Optional.empty()));
    }

    public void choose(Method method) {
        change(recipeFor(recipe.get(), method));
    }

    /** Keeps the conditions, such as the departure, and the model that this method last had. */
    private Recipe recipeFor(Recipe now, Method method) {
        if (method.equals(now.method())) {
            return now;
        }
        Settings conditions = now.settings();
        for (Parameter own : now.method().parameters()) {
            conditions = conditions.without(own.name());
        }
        return new Recipe(method, conditions, models.get(method.name()), now.seed(), now.timeLimit()).fittedTo(given);
    }

    /** Solves by a model, on its own values rather than those that sliders were set to. */
    public void use(Method method, Model model) {
        Recipe next = recipeFor(recipe.get(), method).withModel(model);
        for (Parameter own : method.parameters()) {
            next = next.with(next.settings().without(own.name()));
        }
        change(next);
    }

    /** Where the settings turn the problem into another kind, as a capacity does, the method follows. */
    public void set(Settings settings) {
        Recipe now = recipe.get();
        Recipe next = now.with(settings);
        boolean otherKind = Conditions.makeFleet(given, settings) != Conditions.makeFleet(given, now.settings());
        if (otherKind) {
            Problem problem = given;
            preparing.runQuietly(task -> methodFor(problem, now, settings), method -> change(recipeFor(next, method)));
        } else {
            change(next);
        }
    }

    private static Method methodFor(Problem problem, Recipe now, Settings settings) {
        boolean noLongerSuits =
                Solver.objection(now.method(), problem, now.settings()).isEmpty()
                        && Solver.objection(now.method(), problem, settings).isPresent();
        return noLongerSuits ? Catalogue.firstToWatch(Conditions.apply(now.method(), problem, settings)) : now.method();
    }

    public void change(Recipe next) {
        preparing.cancel();
        if (!next.equals(recipe.get())) {
            remember();
            solveFrom(new State(next, Optional.empty()));
        }
    }

    public void solveAgain() {
        remember();
        solveFrom(new State(recipe.get(), Optional.empty()));
    }

    /** Ends the search and keeps its best plan. */
    public void stop() {
        slot.stop();
    }

    /** Shows a kept tour exactly, with its settings, and solves again for the steps. */
    public void bringBack(Recipe itsRecipe, Result tour) {
        remember();
        solveFrom(new State(itsRecipe.fittedTo(given), Optional.of(tour)));
    }

    /** Shows a saved plan while its recipe is solved again, and afterwards too if that gives another. */
    public void resume(Plan saved) {
        judgeAndHold(recipe.get().method().name(), saved);
    }

    /** Puts a rearranged plan in the current one's place. */
    public void edit(Plan plan) {
        preparing.cancel();
        if (result.get().filter(now -> !now.plan().equals(plan)).isPresent()) {
            remember();
            judgeAndHold("edited", plan);
        }
    }

    private void judgeAndHold(String origin, Plan plan) {
        Recipe now = recipe.get();
        Problem problem = given;
        preparing.runQuietly(task -> now.judge(problem, origin, plan), judged -> hold(Optional.of(judged)));
    }

    /** Until the gesture ends, the present tour stays as a ghost and all changes undo as one. */
    public void beginGesture() {
        inGesture = true;
        gestureRemembered = false;
        ghost.set(result.get());
    }

    public void endGesture() {
        inGesture = false;
        ghost.set(Optional.empty());
    }

    public void undo() {
        history.undo(now()).ifPresent(this::restore);
    }

    public void redo() {
        history.redo(now()).ifPresent(this::restore);
    }

    private State now() {
        return new State(recipe.get(), held.get());
    }

    private void remember() {
        if (!inGesture || !gestureRemembered) {
            history.record(now());
        }
        gestureRemembered = true;
    }

    private void restore(State state) {
        preparing.cancel();
        if (state.recipe().equals(recipe.get())) {
            hold(state.held());
        } else {
            solveFrom(state);
        }
    }

    private void solveFrom(State state) {
        preparing.cancel();
        Recipe next = state.recipe();
        Model model = next.model();
        models.compute(next.method().name(), (name, old) -> model);
        recipe.set(next);
        hold(state.held());
        long run = ++serial;
        Problem problem = given;
        boolean replacing = !solve.get().steps().isEmpty();
        if (problem.equals(InputViewModel.NO_ROUTE)) {
            slot.cancel();
            return;
        }
        slot.run(
                "Solving with " + next.method().name(),
                task -> SolverRun.of(
                        run, next, problem, task::shouldStop, new LiveUpdates(task, replacing, this::publish)),
                this::publish,
                failure -> {
                    boolean explained = failure instanceof BadInputException;
                    publish(new SolverRun(
                            run,
                            next,
                            problem,
                            List.of(),
                            null,
                            explained ? String.valueOf(failure.getMessage()) : "The method failed."));
                    if (!explained) {
                        notices.report(failure);
                    }
                });
    }

    private void publish(SolverRun next) {
        solve.set(next);
        hold(held.get());
    }

    private void hold(Optional<Result> tour) {
        Optional<Result> solved = Optional.ofNullable(solve.get().result());
        boolean upToDate = solve.get().recipe().equals(recipe.get());
        boolean sameAsSolved = upToDate && tour.map(Result::plan).equals(solved.map(Result::plan));
        held.set(sameAsSolved ? Optional.empty() : tour);
        result.set(held.get().or(() -> solved));
    }
}
