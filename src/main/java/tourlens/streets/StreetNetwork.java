package tourlens.streets;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tourlens.model.BadInputException;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Progress;
import tourlens.model.Surface;

/** The streets of one OpenStreetMap extract. Safe for several threads. */
public final class StreetNetwork {
    /**
     * A piece of street between two junctions.
     *
     * @param rank 0 for motorways and trunk roads, 1 for primary and secondary, 2 for tertiary, 3 for minor ones
     */
    public record Street(int rank, List<Position> line) {}

    /** Softly, since a network can take much of the heap and reloads from the cache. */
    private static final Map<Path, SoftReference<StreetNetwork>> OPEN = new HashMap<>();

    private final String name;
    private final String stamp;
    private final StreetGraph graph;

    private StreetNetwork(Path extract, String stamp, Progress progress) {
        this.name = String.valueOf(extract.getFileName());
        this.stamp = stamp;
        this.graph = new StreetGraph(StreetCache.open(extract, progress));
        if (!graph.hasStreets()) {
            throw new BadInputException(extract + " holds no street that a van may drive on.");
        }
    }

    /**
     * Imports the extract the first time, and loads it from the user's cache later. While the file is unchanged, every
     * call returns the same network.
     *
     * @throws BadInputException if the file is missing or damaged
     */
    public static synchronized StreetNetwork open(Path extract, Progress progress) {
        Path key = extract.toAbsolutePath().normalize();
        String stamp = StreetCache.stamp(extract);
        SoftReference<StreetNetwork> kept = OPEN.get(key);
        StreetNetwork network = kept == null ? null : kept.get();
        if (network == null || !network.stamp.equals(stamp)) {
            network = new StreetNetwork(extract, stamp, progress);
            OPEN.put(key, new SoftReference<>(network));
        }
        return network;
    }

    /**
     * The problem with its drives along these streets, and with their times if its own are only estimated. Its warnings
     * name the stops that the streets do not serve.
     */
    public Problem route(Problem problem) {
        if (problem.surface() != Surface.EARTH || problem.stops().stream().anyMatch(stop -> stop.position() == null)) {
            return problem.warning(List.of("The stops have no latitude and longitude, so " + name + " is not used."));
        }
        return new StreetRoute(graph, problem).applied(name);
    }

    /** The streets in a box, and some just around it. */
    public List<Street> streets(Position southWest, Position northEast) {
        return graph.edgesWithin(southWest, northEast)
                .mapToObj(edge -> new Street(graph.rank(edge), graph.line(2 * edge)))
                .toList();
    }
}
