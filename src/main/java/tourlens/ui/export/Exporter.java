package tourlens.ui.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Dimension2D;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import tourlens.io.OutputFormat;
import tourlens.io.file.AtomicFile;
import tourlens.method.Phase;
import tourlens.model.Problem;
import tourlens.ui.draw.ImagePen;
import tourlens.ui.draw.Painter;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Raster;
import tourlens.ui.map.MapContent;
import tourlens.ui.map.MapModel;
import tourlens.ui.map.MapPane;
import tourlens.ui.state.Activity;
import tourlens.ui.state.Emphasis;
import tourlens.ui.state.Frame;
import tourlens.ui.state.Layer;
import tourlens.ui.state.Session;
import tourlens.ui.state.Solve;
import tourlens.ui.state.Wording;

/** Takes what the window shows now, and writes it out in the background. */
public final class Exporter {
    private static final int ANIMATION_FRAMES = 120;

    /** A painter and the size it is meant for. */
    private record Shot(Painter painter, double width, double height) {}

    private final Session session;
    private final MapModel map;

    public Exporter(Session session, MapModel map) {
        this.session = session;
        this.map = map;
    }

    /** A name for a file about this route, without an extension. */
    public String fileName() {
        return Wording.fileName(session.input().problem().get().id()) + "-"
                + session.solving().recipe().get().method().name();
    }

    /** The map or the whole view; as SVG if the file's name ends so. */
    public void picture(Path file, boolean wholeView, double scale) {
        Shot shot = shot(wholeView);
        write(file, activity -> PictureFiles.write(file, shot.painter(), shot.width(), shot.height(), scale));
    }

    public void copyPicture() {
        Shot shot = shot(false);
        session.activities()
                .once(
                        "Copying the map",
                        activity -> new Raster(ImagePen.picture(shot.painter(), shot.width(), shot.height(), 2)),
                        picture -> {
                            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, picture.onScreen()));
                            session.notices().tell("The map is on the clipboard.");
                        });
    }

    public void sequence(Path file, OutputFormat format) {
        session.solving()
                .result()
                .get()
                .ifPresent(result ->
                        write(file, activity -> AtomicFile.write(file, out -> format.write(List.of(result), out))));
    }

    /** A line of stop ids for each vehicle, from the depot, as pasting a tour reads them. */
    public void copySequence() {
        session.solving().result().get().ifPresent(result -> {
            String text = result.plan().routes().stream()
                    .filter(route -> route.size() > 0)
                    .map(route -> IntStream.concat(IntStream.of(Problem.DEPOT), route.stream())
                            .mapToObj(stop -> result.problem().stop(stop).id())
                            .collect(Collectors.joining("\t")))
                    .collect(Collectors.joining("\n"));
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
            session.notices().tell("The sequence is on the clipboard.");
        });
    }

    /** The solve in at most about 120 pictures, with every phase's end among them. */
    public void gif(Path file) {
        Solve solve = session.solving().solve().get();
        IntFunction<Shot> shots = shots(solve);
        int[] positions = sampled(solve);
        write(
                file,
                activity -> PictureFiles.gif(
                        file,
                        IntStream.range(0, positions.length)
                                .mapToObj(i -> new PictureFiles.Still(
                                        () -> {
                                            activity.report(
                                                    "Drawing picture " + (i + 1) + " of " + positions.length,
                                                    (double) i / positions.length);
                                            Shot shot = shots.apply(positions[i]);
                                            return ImagePen.picture(shot.painter(), shot.width(), shot.height(), 1);
                                        },
                                        i == positions.length - 1
                                                ? 300
                                                : Math.max(12, Math.min(80, 1500 / positions.length))))
                                .toList()));
    }

    /** A PNG for every step, named as the file is, with a number added. */
    public void frames(Path first) {
        Solve solve = session.solving().solve().get();
        IntFunction<Shot> shots = shots(solve);
        String stem = first.getFileName().toString().replaceFirst("(?i)(-\\d{4})?\\.png$", "");
        int count = solve.steps().size() + 1;
        write(first.resolveSibling(stem + "-####.png"), activity -> {
            for (int position = 0; position < count; position++) {
                activity.report("Drawing frame " + (position + 1) + " of " + count, (double) position / count);
                Shot shot = shots.apply(position);
                PictureFiles.write(
                        first.resolveSibling(String.format(Locale.ROOT, "%s-%04d.png", stem, position + 1)),
                        shot.painter(),
                        shot.width(),
                        shot.height(),
                        1);
            }
        });
    }

    private static int[] sampled(Solve solve) {
        Map<Phase, List<Integer>> byPhase = IntStream.range(0, solve.steps().size())
                .boxed()
                .collect(Collectors.groupingBy(i -> solve.steps().get(i).phase()));
        IntStream kept = byPhase.values().stream().flatMapToInt(steps -> {
            int count = Math.min(steps.size(), ANIMATION_FRAMES / byPhase.size());
            return IntStream.rangeClosed(1, count).map(i -> steps.get(i * steps.size() / count - 1));
        });
        return IntStream.concat(kept, IntStream.of(solve.steps().size()))
                .sorted()
                .toArray();
    }

    private Shot shot(boolean wholeView) {
        Function<MapContent, Painter> painters = map.painters();
        List<MapContent> contents = MapPane.contents(session);
        Painter maps = Poster.sideBySide(
                contents.stream().map(MapContent::still).map(painters).toList(), session.palette());
        double width = (map.size().getWidth() + 1) * contents.size() - 1;
        if (!wholeView) {
            return new Shot(maps, width, map.size().getHeight());
        }
        Poster poster = new Poster(
                maps,
                contents.get(0).frame(),
                session.player().outcome().get(),
                session.solving().recipe().get(),
                session.solving().result().get(),
                session.tours().rival().get(),
                session.palette());
        return framed(poster, poster.around(width, map.size().getHeight()));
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
        return position -> framed(posters.apply(position), size);
    }

    private static Shot framed(Poster poster, Dimension2D size) {
        return new Shot(poster, size.getWidth(), size.getHeight());
    }

    private void write(Path file, Consumer<Activity> writing) {
        session.activities()
                .once(
                        "Writing " + file.getFileName(),
                        activity -> {
                            writing.accept(activity);
                            return file;
                        },
                        written -> session.notices().tell("Wrote " + written + "."));
    }
}
