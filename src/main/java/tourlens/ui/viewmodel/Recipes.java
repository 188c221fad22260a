package tourlens.ui.viewmodel;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tourlens.method.Method;
import tourlens.method.Model;
import tourlens.method.Parameter;
import tourlens.method.Settings;
import tourlens.model.Problem;
import tourlens.study.Catalogue;
import tourlens.study.Conditions;
import tourlens.study.Recipe;
import tourlens.study.Solver;

/** Works out the recipe that follows from choosing another method, and remembers the model that each method last had. */
final class Recipes {
    private final Map<String, Model> models = new HashMap<>();

    void noteInUse(Recipe recipe) {
        models.compute(recipe.method().name(), (name, old) -> recipe.model());
    }

    /** Keeps the conditions, such as the departure. */
    Recipe withMethod(Recipe now, Method method, Problem problem) {
        return method.equals(now.method())
                ? now
                : new Recipe(method, conditionsOf(now), modelFor(method, now), now.seed(), now.timeLimit())
                        .fittedTo(problem);
    }

    /** The one that it last had, or else the present one if it can borrow that. */
    private @Nullable Model modelFor(Method method, Recipe now) {
        Model present = now.model();
        return models.getOrDefault(method.name(), present != null && method.borrows(present) ? present : null);
    }

    /** On the model's own values, rather than those that sliders were set to. */
    Recipe withModel(Recipe now, Method method, Model model, Problem problem) {
        Recipe next = withMethod(now, method, problem).withModel(model);
        return next.with(conditionsOf(next));
    }

    private static Settings conditionsOf(Recipe recipe) {
        Settings conditions = recipe.settings();
        for (Parameter own : recipe.method().parameters()) {
            conditions = conditions.without(own.name());
        }
        return conditions;
    }

    /** The recipe's own, unless these settings turn the problem into a kind that it does not suit. Slow. */
    static Method methodFor(Problem problem, Recipe now, Settings settings) {
        boolean noLongerSuits =
                Solver.objection(now.method(), problem, now.settings()).isEmpty()
                        && Solver.objection(now.method(), problem, settings).isPresent();
        return noLongerSuits ? Catalogue.firstToWatch(Conditions.apply(now.method(), problem, settings)) : now.method();
    }
}
