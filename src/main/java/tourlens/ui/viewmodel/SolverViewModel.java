package tourlens.ui.viewmodel;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import tourlens.edit.EditedProblem;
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
    private record State(Recipe recipe, EditedProblem edited, Optional<Result> held) {
        boolean continues() {
            return recipe.method().traits().contains(Method.Trait.CONTINUES);
        }
    }

    static final String EDITED = "edited";

    private final BackgroundTasks.Slot slot;
    // For what must be worked out on the problem before a change can be made.
    private final BackgroundTasks.Slot preparing;
    private final ContinuedSearch continued;
    private final Notices notices;
    private final Recipes recipes = new Recipes();
    private final UndoHistory<State> history = new UndoHistory<>();
    private final ObjectProperty<Recipe> recipe =
            new SimpleObjectProperty<>(Recipe.of(Catalogue.all().get(0)));
    private final ObjectProperty<SolverRun> solve =
            new SimpleObjectProperty<>(SolverRun.pending(0, recipe.get(), InputViewModel.NO_ROUTE));
    private final ObjectProperty<Optional<Result>> held = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Result>> result = new SimpleObjectProperty<>(Optional.empty());
    private final Ghost ghost = new Ghost();
    private final ObjectProperty<EditedProblem> edited =
            new SimpleObjectProperty<>(EditedProblem.of(InputViewModel.NO_ROUTE));
    private final IntegerProperty steered = new SimpleIntegerProperty();
    private Supplier<Optional<Plan>> pinned = Optional::empty;
    private long serial;

    SolverViewModel(BackgroundTasks tasks, Notices notices) {
        this.slot = tasks.slot();
        this.preparing = tasks.slot();
        this.notices = notices;
        this.continued = new ContinuedSearch(
                slot, this::publish, (request, failure) -> fail(request.serial(), request.recipe(), failure));
    }

    public ReadOnlyObjectProperty<Recipe> recipe() {
        return recipe;
    }

    public ReadOnlyObjectProperty<SolverRun> solve() {
        return solve;
    }

    /** The route with the user's edits, before any setting changes it. */
    public ReadOnlyObjectProperty<EditedProblem> edited() {
        return edited;
    }

    public Problem given() {
        return edited.get().problem();
    }

    /** Counts what the user has done to a fleet's plan, which no recipe would give again. */
    public ReadOnlyIntegerProperty steered() {
        return steered;
    }

    /** Whether the method continues from the plan on show, and so keeps locks. */
    public boolean continues() {
        return recipe.get().method().traits().contains(Method.Trait.CONTINUES);
    }

    /** The current tour, or while the first search runs, the best that it has found. */
    public Optional<Result> shown() {
        return result.get()
                .or(() -> continues() ? Optional.ofNullable(solve.get().judged().result()) : Optional.empty());
    }

    void stayCloseTo(Supplier<Optional<Plan>> plan) {
        pinned = plan;
    }

    /** The current tour: a held plan, or else the solve's result. */
    public ReadOnlyObjectProperty<Optional<Result>> result() {
        return result;
    }

    /** A plan that was edited or brought back, and is not what the recipe gives. */
    public ReadOnlyObjectProperty<Optional<Result>> held() {
        return held;
    }

    /** The tour from before the drag that is under way. A fleet's stays until the next change, or until it is dismissed. */
    public ReadOnlyObjectProperty<Optional<Result>> ghost() {
        return ghost.plan();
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
        return Solver.parameters(recipe.get().method(), given(), recipe.get().model());
    }

    /** Why each method does not suit the problem as it is set now. The function is slow: call it off the UI thread. */
    public Function<Method, Optional<String>> objections() {
        Problem problem = given();
        Map<Method, Settings> settings = Catalogue.all().stream()
                .collect(Collectors.toMap(method -> method, method -> recipes.withMethod(recipe.get(), method, problem)
                        .settings()));
        return method -> Solver.objection(method, problem, settings.getOrDefault(method, Settings.DEFAULTS));
    }

    /** Begins on another route. Nothing of the old one stays on show. */
    void start(Problem problem, Recipe first) {

        Recipe fitted = first.fittedTo(problem);
        ghost.endGesture(false);
        setTo(fitted, EditedProblem.of(problem));
        history.clear();
        held.set(Optional.empty());
        publish(SolverRun.pending(++serial, fitted, problem));
        solveAfresh(fitted);
    }

    public void choose(Method method) {
        change(recipes.withMethod(recipe.get(), method, given()));
    }

    public void use(Method method, Model model) {
        change(recipes.withModel(recipe.get(), method, model, given()));
    }

    /** Where the settings turn the problem into another kind, as a capacity does, the method follows. */
    public void set(Settings settings) {
        Recipe now = recipe.get();
        Recipe next = now.with(settings);
        boolean otherKind = Conditions.makeFleet(given(), settings) != Conditions.makeFleet(given(), now.settings());
        if (otherKind) {
            Problem problem = given();
            preparing.runQuietly(
                    task -> Recipes.methodFor(problem, now, settings),
                    method -> change(recipes.withMethod(next, method, problem)));
        } else {
            change(next);
        }
    }

    public void change(Recipe next) {
        preparing.cancel();
        Recipe now = recipe.get();
        if (next.equals(now)) {
            return;
        }
        boolean sameSearch = next.method().equals(now.method()) && next.seed() == now.seed();
        Optional<Result> from = shown().filter(any -> next.method().traits().contains(Method.Trait.CONTINUES)
                && (sameSearch || edited.get().edits().hasLocks()));
        remember();
        if (from.isPresent()) {
            ghost.become(from);
            recipe.set(next);
            continued.follow(request(false), from.get().plan());
        } else {
            solveAfresh(next);
        }
    }

    /** From nothing, unless there are locks to keep. */
    public void solveAgain() {
        if (continues() && edited.get().edits().hasLocks()) {
            improve();
        } else {
            remember();
            solveAfresh(recipe.get());
        }
    }

    /** Searches on from the plan on show, and keeps the locks. */
    public void improve() {
        shown().filter(any -> continues()).ifPresent(from -> {
            remember();
            ghost.become(Optional.of(from));
            continued.start(request(false), from.plan());
        });
    }

    /** Plans an edited problem. A method that continues disturbs the plan on show as little as it can. */
    void repair(EditedProblem next) {
        Optional<Result> before = shown().filter(any -> continues());
        remember();
        Recipe fitted = recipe.get().fittedTo(next.problem());
        if (before.isEmpty()) {
            solveFrom(new State(fitted, next, Optional.empty()));
            return;
        }
        Plan carried = Ghost.carried(before.get(), next.problem());
        Result interim = fitted.judge(next.problem(), EDITED, carried);
        replaceBy(new State(fitted, next, Optional.of(interim)), before.get());
        continued.start(request(true), carried);
    }

    /** Takes over other locks, which a running search has to keep from now on. */
    void lock(EditedProblem next) {
        Optional<Result> from = shown().filter(any -> continues() && slot.busy().get());
        remember();
        edited.set(next);
        boolean gently = continued.isGentle();
        from.ifPresent(result -> {
            show(new State(recipe.get(), next, from), result);
            continued.start(request(gently), result.plan());
        });
    }

    private ContinuedSearch.Request request(boolean gently) {
        Optional<Plan> before = ghost.plan().get().map(Result::plan);
        Optional<Plan> close = gently ? Optional.empty() : pinned.get().or(() -> before);
        return new ContinuedSearch.Request(++serial, recipe.get(), edited.get(), close.orElse(Plan.EMPTY), gently);
    }

    /** Shows the state's plan, with the one before as its ghost. */
    private void replaceBy(State next, Result before) {
        if (!next.continues()) {
            restore(next);
            return;
        }

        Result now = next.held().orElseThrow();
        show(next, now);
        ghost.become(before, now.problem());
    }

    public void dismissGhost() {
        ghost.dismiss();
    }

    /** Ends the search and keeps its best plan. */
    public void stop() {
        slot.stop();
    }

    /** Shows a kept tour exactly, with its settings, and solves again for the steps. */
    public void bringBack(Recipe itsRecipe, Result tour) {
        remember();
        State next = new State(itsRecipe.fittedTo(given()), edited.get(), Optional.of(tour));
        Optional<Result> before = shown();
        if (next.continues() && before.isPresent()) {
            replaceBy(next, before.get());
        } else {
            solveFrom(next);
        }
    }

    /** Shows a saved plan while its recipe is solved again, and afterwards too if that gives another. A method that continues only shows it, or repairs it. */
    void resume(EditedProblem saved, Optional<Plan> plan, boolean repairing) {
        Recipe fitted = recipe.get().fittedTo(saved.problem());
        if (!saved.equals(edited.get())) {
            solveFrom(new State(fitted, saved, Optional.empty()));
        }
        plan.ifPresent(kept -> judgeAndHold(fitted.method().name(), kept, state -> {
            restore(state);
            if (repairing && continues()) {
                continued.start(request(true), kept);
            }
        }));
    }

    /** Puts a rearranged plan in the current one's place. */
    public void edit(Plan plan) {
        preparing.cancel();
        shown().filter(now -> !now.plan().equals(plan)).ifPresent(before -> {
            remember();
            judgeAndHold(EDITED, plan, state -> replaceBy(state, before));
        });
    }

    /** Shows an edited problem with exactly this plan. */
    void edit(EditedProblem next, Plan plan) {
        shown().ifPresent(before -> {
            remember();
            replaceBy(
                    new State(recipe.get(), next, Optional.of(recipe.get().judge(next.problem(), EDITED, plan))),
                    before);
        });
    }

    private void judgeAndHold(String origin, Plan plan, Consumer<State> hold) {
        Recipe now = recipe.get();
        Problem problem = given();
        preparing.runQuietly(
                task -> now.judge(problem, origin, plan),
                judged -> hold.accept(new State(now, edited.get(), Optional.of(judged))));
    }

    /** Until the gesture ends, the present tour stays as a ghost and all changes undo as one. */
    public void beginGesture() {
        ghost.beginGesture(shown());
    }

    public void endGesture() {
        ghost.endGesture(continues());
    }

    public void undo() {
        history.undo(now()).ifPresent(this::revisit);
    }

    public void redo() {
        history.redo(now()).ifPresent(this::revisit);
    }

    private State now() {
        return new State(recipe.get(), edited.get(), continues() ? shown() : held.get());
    }

    private void revisit(State state) {
        noteSteering();
        dismissGhost();
        restore(state);
    }

    private void noteSteering() {
        if (solve.get().problem().fleet() != null) {
            steered.set(steered.get() + 1);
        }
    }

    private void remember() {
        if (ghost.noteChange()) {
            history.record(now());
        }

        noteSteering();
    }

    private void restore(State state) {
        preparing.cancel();
        if (!continues()
                && state.recipe().equals(recipe.get())
                && state.edited().problem().equals(given())) {
            edited.set(state.edited());
            hold(state.held());
        } else {
            solveFrom(state);
        }
    }

    /** Together, and the problem first: a range can depend on it, so the old settings may not be valid for a new one. */
    private void setTo(Recipe next, EditedProblem problem) {
        preparing.cancel();
        recipes.noteInUse(next);
        if (!problem.problem().equals(given())) {
            dismissGhost();
        }
        edited.set(problem);
        recipe.set(next);
    }

    /** A plan that was searched for from another cannot be found again, so it is shown with no solve. */
    private void show(State state, Result plan) {
        slot.cancel();
        continued.forget();
        setTo(state.recipe(), state.edited());
        solve.set(new SolverRun(++serial, state.recipe(), plan.problem(), List.of(), plan, ""));
        hold(Optional.empty());
    }

    private void solveAfresh(Recipe next) {
        solveFrom(new State(next, edited.get(), Optional.empty()));
    }

    private void solveFrom(State state) {
        if (state.continues() && state.held().isPresent()) {
            show(state, state.held().get());
            return;
        }
        Recipe next = state.recipe();
        boolean otherProblem = !state.edited().problem().equals(given());
        continued.forget();
        ghost.become(Optional.empty());
        setTo(next, state.edited());
        if (otherProblem) {
            held.set(Optional.empty());
            publish(SolverRun.pending(++serial, next, given()));
        }
        hold(state.held());
        long run = ++serial;
        Problem problem = given();
        // A planner wants the best plan so far, and not the moves that led to it.
        boolean asResults = state.continues() && problem.listsVehicles();
        boolean replacing = !solve.get().steps().isEmpty();
        if (problem.equals(InputViewModel.NO_ROUTE)) {
            slot.cancel();
            return;
        }
        slot.run(
                "Solving with " + next.method().name(),
                task -> SolverRun.of(
                        run,
                        next,
                        problem,
                        task::shouldStop,
                        asResults
                                ? LiveUpdates.asResults(task, this::publish)
                                : new LiveUpdates(task, replacing, this::publish)),
                this::publish,
                failure -> fail(run, next, failure));
    }

    private void fail(long run, Recipe failed, Throwable failure) {
        boolean explained = failure instanceof BadInputException;
        publish(new SolverRun(
                run,
                failed,
                given(),
                List.of(),
                null,
                explained ? String.valueOf(failure.getMessage()) : "The method failed."));
        if (!explained) {
            notices.report(failure);
        }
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
