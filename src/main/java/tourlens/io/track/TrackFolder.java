package tourlens.io.track;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.io.amazon.AmazonFormat;
import tourlens.io.file.Limits;
import tourlens.io.file.TextFile;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Progress;
import tourlens.model.Provenance;
import tourlens.model.Route;
import tourlens.model.RouteSummary;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TravelMatrix;
import tourlens.model.Unit;

/** A folder of tracks as routes by themselves, for a history that has no lists of stops: each long halt is a stop. */
public final class TrackFolder {
    // Longer than most waits at a light.
    private static final double STOP_SECONDS = 45;
    private static final double SAME_STOP_METRES = 25;
    private static final double DEPOT_METRES = 150;

    private TrackFolder() {}

    /** Whether the path is a folder with GPX files, and without the challenge's routes. */
    public static boolean recognises(Path input) {
        return !files(input).isEmpty() && !new AmazonFormat().recognises(input, "");
    }

    /** The folder's GPX files, by name; none for any other path. */
    static List<Path> files(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(file -> Files.isRegularFile(file)
                            && !file.getFileName().toString().startsWith(".")
                            && file.toString().toLowerCase(Locale.ROOT).endsWith(".gpx"))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException("The folder " + folder + " cannot be read.", e);
        }
    }

    /** Each file is one route, which starts where its track does. A faulty file is a faulty route. */
    public static DataSet read(Path folder, Progress progress) {
        List<Path> files = files(folder);
        Map<String, Supplier<Problem>> routes = new HashMap<>();
        List<RouteSummary> summaries = new ArrayList<>();
        for (Path file : files) {
            progress.report("Reading tracks", (double) summaries.size() / files.size());
            String id =
                    routes.containsKey(TextFile.stem(file)) ? file.getFileName().toString() : TextFile.stem(file);
            int size = 1;
            try {
                List<Stop> stops = stops(file);
                size = stops.size();
                routes.put(id, () -> problem(id, stops));
            } catch (BadInputException faulty) {
                routes.put(id, () -> {
                    throw faulty;
                });
            }
            summaries.add(new RouteSummary(id, Provenance.UNKNOWN, size, 0, true));
        }
        return new DataSet(
                summaries,
                id -> Objects.requireNonNull(routes.get(id), id).get(),
                files,
                List.of(folder + ": each halt of " + (int) STOP_SECONDS + " s or more counts as a stop, breaks and long"
                        + " waits in traffic too. For the true stops, give their table, and this folder as --track."));
    }

    private static List<Stop> stops(Path file) {
        Trajectory trajectory =
                new Trajectory(Track.joining("", GpxTrackReader.read(file).tracks()));
        Position depot = trajectory.samples().get(0).place();
        List<Stop> stops = new ArrayList<>(List.of(Stop.at("depot", trajectory.onEarth(depot))));
        Position last = depot;
        for (Halt halt : HaltDetector.find(trajectory)) {
            if (halt.duration() >= STOP_SECONDS
                    && halt.place().distanceTo(last) > SAME_STOP_METRES
                    && halt.place().distanceTo(depot) > DEPOT_METRES) {
                stops.add(Stop.at("halt " + stops.size(), trajectory.onEarth(halt.place()))
                        .withService(Math.rint(halt.duration())));
                last = halt.place();
            }
        }
        Limits.checkStops(file.toString(), stops.size());
        return stops;
    }

    private static Problem problem(String id, List<Stop> stops) {
        TravelMatrix times = TravelMatrix.estimated(stops.stream()
                .map(stop -> Objects.requireNonNull(stop.position()))
                .toList());
        return Problem.of(id, stops, times, Surface.EARTH, Unit.SECONDS)
                .withDriverRoute(Route.of(IntStream.range(1, stops.size()).toArray()));
    }
}
