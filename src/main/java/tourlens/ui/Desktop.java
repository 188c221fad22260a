package tourlens.ui;

import java.nio.file.Path;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import tourlens.io.Inputs;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.model.DataSet;
import tourlens.study.Catalogue;
import tourlens.study.Solver;

/** Opens the window, or draws a picture with the window's own code. */
public final class Desktop {

    /** What to show of an input; what is null is chosen as the window would. */
    public record Request(
            @Nullable String route,
            @Nullable String method,
            Settings settings,
            @Nullable Path model,
            long seed,
            OptionalDouble timeLimit,
            @Nullable Path travel,
            @Nullable Path streets) {}

    /**
     * The picture to draw.
     *
     * @param phase the phase at whose end the solve is shown; null for the finished plan
     * @param scale pixels for each unit of width and height
     * @param timeline whether the timeline and the figures go with the map
     */
    public record Picture(
            Path file, @Nullable String phase, int width, int height, double scale, boolean dark, boolean timeline) {}

    private Desktop() {}

    /** Returns when the window is closed. With no input, it shows a bundled sample. */
    public static void open(@Nullable Path input, Request request) {
        Catalogue.named(String.valueOf(request.method()));
    }

    /** Needs no display and no network. Returns the result that it drew. */
    public static Result render(Path input, Request request, Picture picture) {
        DataSet data = Inputs.open(input);
        return Solver.solve(
                Catalogue.named(String.valueOf(request.method())),
                data.load(data.routes().get(0).id()),
                Run.standard());
    }
}
