package tourlens.ui.export;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Dimension2D;
import tourlens.method.Phase;
import tourlens.ui.draw.Painter;
import tourlens.ui.draw.Palette;
import tourlens.ui.map.MapContent;
import tourlens.ui.map.MapModel;
import tourlens.ui.state.Emphasis;
import tourlens.ui.state.Frame;
import tourlens.ui.state.Layer;
import tourlens.ui.state.Session;
import tourlens.ui.state.Solve;

/** Writes the solve step by step: as an animated GIF, or as numbered pictures. */
public final class Animation {
    private static final int GIF_PICTURES = 120;

    private final Session session;
    private final MapModel map;

    public Animation(Session session, MapModel map) {
        this.session = session;
        this.map = map;
    }

    /** The solve in at most about 120 pictures, with every phase's end among them. */
    public void gif(Path file) {
        Solve solve = session.solving().solve().get();
        IntFunction<Shot> shots = shots(solve);
        int[] positions = sampled(solve);
        int count = positions.length;
        int hundredths = Math.max(12, Math.min(80, 1500 / count));
        session.write(file, activity -> {
            IntFunction<BufferedImage> drawn = i -> {
                activity.report("Drawing picture " + (i + 1) + " of " + count, (double) i / count);
                return shots.apply(positions[i]).image(1);
            };
            PictureFiles.gif(
                    file,
                    IntStream.range(0, count)
                            .mapToObj(i ->
                                    new PictureFiles.Still(() -> drawn.apply(i), i == count - 1 ? 300 : hundredths))
                            .toList());
        });
    }

    /** A PNG for every step, named as the file is, with a number added. */
    public void frames(Path first) {
        Solve solve = session.solving().solve().get();
        IntFunction<Shot> shots = shots(solve);
        String stem = first.getFileName().toString().replaceFirst("(?i)(-\\d{4})?\\.png$", "");
        int count = solve.steps().size() + 1;
        session.write(first.resolveSibling(stem + "-####.png"), activity -> {
            for (int position = 0; position < count; position++) {
                activity.report("Drawing frame " + (position + 1) + " of " + count, (double) position / count);
                shots.apply(position)
                        .write(first.resolveSibling(String.format(Locale.ROOT, "%s-%04d.png", stem, position + 1)), 1);
            }
        });
    }

    private static int[] sampled(Solve solve) {
        Map<Phase, List<Integer>> byPhase = IntStream.range(0, solve.steps().size())
                .boxed()
                .collect(Collectors.groupingBy(i -> solve.steps().get(i).phase()));
        IntStream kept = byPhase.values().stream().flatMapToInt(steps -> {
            int count = Math.min(steps.size(), GIF_PICTURES / byPhase.size());
            return IntStream.rangeClosed(1, count).map(i -> steps.get(i * steps.size() / count - 1));
        });
        return IntStream.concat(kept, IntStream.of(solve.steps().size()))
                .sorted()
                .toArray();
    }

    private IntFunction<Shot> shots(Solve solve) {
        Function<MapContent, Painter> painters = map.painters();
        Palette palette = session.palette();
        Set<Layer> hidden = session.settings().hiddenLayers().get();
        Frame outcome = solve.frame(solve.steps().size());
        IntFunction<Poster> posters = position -> {
            Frame frame = solve.frame(position);
            return new Poster(
                    painters.apply(new MapContent(frame, "", Optional.empty(), palette, hidden, Emphasis.NONE, 1)),
                    frame,
                    outcome,
                    solve.recipe(),
                    Optional.ofNullable(solve.result()),
                    Optional.empty(),
                    palette);
        };
        Dimension2D size = posters.apply(solve.steps().size())
                .around(map.size().getWidth(), map.size().getHeight());
        return position -> new Shot(posters.apply(position), size);
    }
}
