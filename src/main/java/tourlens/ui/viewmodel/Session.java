package tourlens.ui.viewmodel;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tourlens.io.plans.PlanReader;
import tourlens.model.BadInputException;
import tourlens.model.Problem;
import tourlens.study.Catalogue;
import tourlens.study.Recipe;
import tourlens.study.Solver;
import tourlens.study.Source;
import tourlens.ui.draw.Palette;
import tourlens.ui.settings.UserSettings;
import tourlens.ui.tasks.BackgroundTask;
import tourlens.ui.tasks.BackgroundTasks;
import tourlens.ui.tasks.Notices;

/** One window's view models, and the two moves that touch them all: opening an input, and choosing a route of it. */
public record Session(
        BackgroundTasks tasks,
        Notices notices,
        UserSettings settings,
        InputViewModel input,
        SolverViewModel solver,
        PlayerViewModel player,
        SelectionViewModel selection,
        ComparisonViewModel comparison,
        EditsViewModel edits,
        DragViewModel drag) {

    public static Session of(Executor workers, Executor ui, Path settingsFile) {
        Notices notices = new Notices();
        BackgroundTasks tasks = new BackgroundTasks(workers, ui, notices);
        InputViewModel input = new InputViewModel(tasks, notices);
        SolverViewModel solver = new SolverViewModel(tasks, notices);
        SelectionViewModel selection = new SelectionViewModel();
        return new Session(
                tasks,
                notices,
                new UserSettings(settingsFile, tasks, notices),
                input,
                solver,
                new PlayerViewModel(solver),
                selection,
                new ComparisonViewModel(input, solver, tasks),
                new EditsViewModel(tasks, notices, input, solver, selection),
                new DragViewModel(tasks, solver, selection));
    }

    /**
     * What to open and how to begin.
     *
     * @param route null for the first that loads
     * @param recipe chooses how to solve the route once it is known
     * @param play whether to play the solve from its start
     * @param then runs once the route is on show
     */
    public record Opening(
            Source source, @Nullable String route, Function<Problem, Recipe> recipe, boolean play, Runnable then) {

        public static Opening of(Source source) {
            return new Opening(source, null, problem -> Recipe.of(Catalogue.firstToWatch(problem)), true, () -> {});
        }

        public Opening from(Source other) {
            return new Opening(other, route, recipe, play, then);
        }

        public Opening andThen(Runnable more) {
            return new Opening(source, route, recipe, play, () -> {
                then.run();
                more.run();
            });
        }
    }

    public Palette palette() {
        return settings.palette().getValue();
    }

    /** Writes a file in the background, and says so when it is done. */
    public void write(Path file, Consumer<BackgroundTask> writing) {
        tasks.once(
                "Writing " + file.getFileName(),
                task -> {
                    writing.accept(task);
                    return file;
                },
                written -> notices.tell("Wrote " + written + "."));
    }

    /** After a failure, the route that was open stays open. */
    public void open(Opening opening, Consumer<Throwable> failed) {
        Runnable replaced = () -> {
            comparison.restore(List.of());
            edits.clear();
            comparison.compared().set("");
            begin(InputViewModel.NO_ROUTE, solver.recipe().get(), false);
        };
        input.open(
                opening.source(),
                opening.route(),
                replaced,
                problem -> {
                    begin(problem, recipeOrDefault(opening, problem), opening.play());
                    opening.then().run();
                    pinPlanIn(opening.source().input(), problem);
                },
                failed);
    }

    private void pinPlanIn(Path file, Problem problem) {
        if (problem.fleet() != null && comparison.pins().get().isEmpty()) {
            tasks.once("", task -> PlanReader.fleetPlanIn(file, problem), held -> held.filter(
                            plan -> problem.equals(solver.given()))
                    .ifPresent(plan -> {
                        comparison.pinImported("As in the file", plan);
                        comparison.markSaved(comparison.pins().get());
                    }));
        }
    }

    private Recipe recipeOrDefault(Opening opening, Problem problem) {
        try {
            return opening.recipe().apply(problem);
        } catch (BadInputException wrongSetting) {
            notices.report(wrongSetting);
            return Recipe.of(Catalogue.firstToWatch(problem));
        }
    }

    /** Keeps the method and its settings where they suit the other route. */
    public void showRoute(String id) {
        Recipe now = solver.recipe().get();
        input.load(
                id,
                problem -> {
                    Recipe kept = now.fittedTo(problem);
                    return Solver.objection(kept.method(), problem, kept.settings())
                                    .isEmpty()
                            ? kept
                            : Recipe.of(Catalogue.firstToWatch(problem));
                },
                (problem, recipe) -> {
                    begin(problem, recipe, false);
                    edits.resume(null, false);
                });
    }

    private void begin(Problem problem, Recipe recipe, boolean play) {
        selection.clear();
        player.playWhenSolved(play);
        solver.start(problem, recipe);
    }
}
