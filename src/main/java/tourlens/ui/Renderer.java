package tourlens.ui;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tourlens.method.Method;
import tourlens.method.Phase;
import tourlens.method.Result;
import tourlens.model.BadInputException;
import tourlens.model.Problem;
import tourlens.model.Progress;
import tourlens.study.Catalogue;
import tourlens.study.Recipe;
import tourlens.study.Source;
import tourlens.ui.draw.Painter;
import tourlens.ui.draw.Palette;
import tourlens.ui.export.PictureFiles;
import tourlens.ui.export.WholeViewPainter;
import tourlens.ui.map.MapPainter;
import tourlens.ui.map.layers.MapContent;
import tourlens.ui.plan.PlanSnapshot;
import tourlens.ui.viewmodel.InputViewModel;
import tourlens.ui.viewmodel.SolverRun;

/** Solves one route and draws it to a file, without starting JavaFX. */
final class Renderer {

    private Renderer() {}

    static Result render(Path input, Desktop.Request request, Desktop.Picture picture) {
        System.setProperty("java.awt.headless", "true");
        String phase = picture.phase();
        Function<Problem, Recipe> recipes = request.recipes(problem -> usualMethod(problem, phase));
        Source source = request.sourceOf(input);
        InputViewModel.Loaded loaded = new InputViewModel.Opened(source, source.open(Progress.IGNORED))
                .load(request.route(), Progress.IGNORED);
        Problem problem = loaded.problem().warning(loaded.notes());
        Recipe recipe = recipes.apply(problem);
        Optional<Phase> wanted = Optional.ofNullable(phase).map(name -> phaseNamed(recipe.method(), name));
        SolverRun solve = SolverRun.of(0, recipe, problem, () -> false, soFar -> {});
        Result result = Objects.requireNonNull(solve.result());

        Palette palette = picture.dark() ? Palette.DARK : Palette.LIGHT;
        PlanSnapshot outcome = solve.snapshot(solve.steps().size());
        PlanSnapshot snapshot = wanted.map(solve::endOf)
                .filter(position -> position >= 0)
                .map(solve::snapshot)
                .orElse(outcome);
        Painter map = MapPainter.offline().apply(MapContent.of(snapshot, palette));
        Painter whole = picture.timeline()
                ? new WholeViewPainter(map, snapshot, outcome, recipe, Optional.of(result), Optional.empty(), palette)
                : map;
        PictureFiles.write(picture.file(), whole, picture.width(), picture.height(), picture.scale());
        return result;
    }

    /** The best method, unless the phase that is asked for belongs to the one that the window opens on. */
    private static Method usualMethod(Problem problem, @Nullable String phase) {
        Method watched = Catalogue.firstToWatch(problem);
        return phase != null && find(watched, phase).isPresent() ? watched : Catalogue.bestFor(problem);
    }

    private static Optional<Phase> find(Method method, String name) {
        return method.phases().stream()
                .filter(phase ->
                        phase.name().equalsIgnoreCase(name) || phase.label().equalsIgnoreCase(name))
                .findFirst();
    }

    private static Phase phaseNamed(Method method, String name) {
        return find(method, name)
                .orElseThrow(() -> new BadInputException(
                        "The method " + method.name() + " has no phase \"" + name + "\". Its phases are: "
                                + method.phases().stream().map(Phase::name).collect(Collectors.joining(", ")) + "."));
    }
}
