package tourlens.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tourlens.method.Method;
import tourlens.method.Model;
import tourlens.method.Settings;
import tourlens.model.BadInputException;
import tourlens.model.Problem;
import tourlens.study.Catalogue;
import tourlens.study.ModelFile;

/** The method to solve with, and its model. */
final class MethodOptions {
    /** The method is null where the user leaves it to each route. */
    record Choice(@Nullable Method method, @Nullable Model model) {
        Method methodFor(Problem problem) {
            return method != null ? method : Catalogue.bestFor(problem);
        }
    }

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "The method (default: the model's, or else one that suits the route).")
    private @Nullable String method;

    @Option(names = "--model", paramLabel = "FILE", description = "A model from \"tourlens learn\".")
    private @Nullable Path model;

    @Nullable
    Path modelFile() {
        return model;
    }

    Choice choice(Settings settings) {
        Method named = method == null ? null : Catalogue.named(method);
        if (model == null) {
            return new Choice(
                    named != null ? named : Catalogue.impliedBy(settings).orElse(null), null);
        }
        ModelFile stored = ModelFile.read(model);
        if (named != null && !stored.suits(named)) {
            throw new BadInputException(
                    model + " is a model for " + stored.method().name() + ", not for " + named.name() + ".");
        }
        return new Choice(named != null ? named : stored.method(), stored.model());
    }
}
