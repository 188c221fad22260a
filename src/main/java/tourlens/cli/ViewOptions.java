package tourlens.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tourlens.method.Method;
import tourlens.ui.Desktop;

/** What the window or a picture shows of an input. */
final class ViewOptions {
    @Option(names = "--route", paramLabel = "ID", description = "The route to show (default: the first).")
    private @Nullable String route;

    @Mixin
    private MethodOptions method = new MethodOptions();

    @Mixin
    private RunOptions runOptions = new RunOptions();

    @Mixin
    private SourceOptions source = new SourceOptions();

    @Option(names = "--threads", hidden = true)
    int threads;

    Desktop.Request request() {

        Method chosen = method.choice(runOptions.settings()).method();
        return new Desktop.Request(
                route,
                chosen == null ? null : chosen.name(),
                runOptions.settings(),
                method.modelFile(),
                runOptions.seed(),
                runOptions.timeLimit(),
                source::of);
    }
}
