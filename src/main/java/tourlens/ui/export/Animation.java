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
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Dimension2D;
import tourlens.method.Phase;
import tourlens.ui.draw.Painter;
import tourlens.ui.draw.Palette;
import tourlens.ui.map.MapViewModel;
import tourlens.ui.map.layers.MapContent;
import tourlens.ui.map.layers.MapLayer;
import tourlens.ui.plan.Highlight;
import tourlens.ui.plan.PlanSnapshot;
import tourlens.ui.replay.ReplayLayer;
import tourlens.ui.settings.LayerSwitch;
import tourlens.ui.tasks.BackgroundTask;
import tourlens.ui.timeline.TimelinePainter;
import tourlens.ui.viewmodel.SelectionViewModel;
import tourlens.ui.viewmodel.Session;
import tourlens.ui.viewmodel.SolverRun;

/** Writes the solve step by step, or the day as it is driven: as an animated GIF, or as numbered pictures. */
public final class Animation {
    private static final int GIF_PICTURES = 120;
    private static final int DAY_HUNDREDTHS = 12;
    private static final double HIGHEST_TIMELINE = 240;

    private final Session session;
    private final MapViewModel map;

    public Animation(Session session, MapViewModel map) {
        this.session = session;
        this.map = map;
    }

    /** The solve in at most about 120 pictures, with every phase's end among them. */
    public void gif(Path file) {
        SolverRun solve = session.solver().solve().get();
        IntFunction<SizedPainter> pictures = pictures(solve);
        int[] positions = sampled(solve);
        int count = positions.length;
        int hundredths = Math.max(12, Math.min(80, 1500 / count));
        session.write(file, task -> writeGif(file, task, count, hundredths, i -> pictures.apply(positions[i])));
    }

    /** The replay of the current plan: the map over the timeline, from the first departure to the last return. */
    public void day(Path file) {
        PlanSnapshot plan = session.player().outcome().get();
        Highlight highlight = new Highlight(
                SelectionViewModel.NONE,
                SelectionViewModel.NONE,
                session.selection().hidden().get());
        Supplier<Function<MapLayer, Painter>> animated = map.animated(new MapContent(
                plan,
                "",
                Optional.empty(),
                session.palette(),
                session.settings().hiddenLayers().get(),
                highlight,
                1));
        TimelinePainter timeline = TimelinePainter.of(plan, plan, Optional.empty(), session.palette(), highlight);
        double mapHeight = Math.rint(map.size().getHeight());
        Dimension2D size = new Dimension2D(
                Math.rint(map.size().getWidth()),
                mapHeight + Math.rint(Math.min(HIGHEST_TIMELINE, timeline.naturalHeight())));
        session.write(file, task -> {
            Function<MapLayer, Painter> maps = animated.get();
            writeGif(file, task, GIF_PICTURES, DAY_HUNDREDTHS, i -> {
                double time = plan.day().at(i / (GIF_PICTURES - 1.0));
                return new SizedPainter(
                        (pen, width, height) -> {
                            pen.within(0, 0, width, mapHeight, maps.apply(new ReplayLayer(time)));
                            pen.within(0, mapHeight, width, height - mapHeight, timeline.at(time));
                        },
                        size);
            });
        });
    }

    /** The last picture stays for three seconds. */
    private static void writeGif(
            Path file, BackgroundTask task, int count, int hundredths, IntFunction<SizedPainter> pictures) {
        IntFunction<BufferedImage> drawn = i -> {
            task.report("Drawing picture " + (i + 1) + " of " + count, (double) i / count);
            return pictures.apply(i).image(1);
        };
        PictureFiles.gif(
                file,
                IntStream.range(0, count)
                        .mapToObj(i -> new PictureFiles.Still(() -> drawn.apply(i), i == count - 1 ? 300 : hundredths))
                        .toList());
    }

    /** A PNG for every step, named as the file is, with a number added. */
    public void frames(Path first) {
        SolverRun solve = session.solver().solve().get();
        IntFunction<SizedPainter> pictures = pictures(solve);
        String stem = first.getFileName().toString().replaceFirst("(?i)(-\\d{4})?\\.png$", "");
        int count = solve.steps().size() + 1;
        session.write(first.resolveSibling(stem + "-####.png"), task -> {
            for (int position = 0; position < count; position++) {
                task.report("Drawing frame " + (position + 1) + " of " + count, (double) position / count);
                pictures.apply(position)
                        .write(first.resolveSibling(String.format(Locale.ROOT, "%s-%04d.png", stem, position + 1)), 1);
            }
        });
    }

    private static int[] sampled(SolverRun solve) {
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

    private IntFunction<SizedPainter> pictures(SolverRun solve) {
        Function<MapContent, Painter> painters = map.painters();
        Palette palette = session.palette();
        Set<LayerSwitch> hidden = session.settings().hiddenLayers().get();
        PlanSnapshot outcome = solve.snapshot(solve.steps().size());
        IntFunction<WholeViewPainter> views = position -> {
            PlanSnapshot snapshot = solve.snapshot(position);
            return new WholeViewPainter(
                    painters.apply(new MapContent(snapshot, "", Optional.empty(), palette, hidden, Highlight.NONE, 1)),
                    snapshot,
                    outcome,
                    solve.recipe(),
                    Optional.ofNullable(solve.result()),
                    Optional.empty(),
                    palette);
        };
        Dimension2D size = views.apply(solve.steps().size())
                .around(map.size().getWidth(), map.size().getHeight());
        return position -> new SizedPainter(views.apply(position), size);
    }
}
