package tourlens.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * The routes of one input. They are loaded one at a time, since a real data set does not fit in memory.
 *
 * @param routes in the input's order, faulty ones included
 * @param loader safe to call from several threads
 * @param files every file that the routes are read from
 * @param warnings about the input as a whole; a route's own are in its problem
 */
public record DataSet(
        List<RouteSummary> routes, Function<String, Problem> loader, List<Path> files, List<String> warnings) {

    public DataSet {
        routes = List.copyOf(routes);
        files = List.copyOf(files);
        warnings = List.copyOf(warnings);
    }

    /** Problems that are already in memory. */
    public static DataSet of(List<Problem> problems, List<Path> files) {
        Map<String, Problem> byId = problems.stream().collect(Collectors.toMap(Problem::id, problem -> problem));
        return new DataSet(
                problems.stream().map(RouteSummary::of).toList(),
                id -> Objects.requireNonNull(byId.get(id), id),
                files,
                List.of());
    }

    /**
     * Loads one of the listed routes.
     *
     * @throws BadInputException if this route is faulty; the others still load
     */
    public Problem load(String id) {
        return loader.apply(id);
    }

    public DataSet only(Predicate<RouteSummary> wanted) {
        return new DataSet(routes.stream().filter(wanted).toList(), loader, files, warnings);
    }

    /** The same routes, each changed as it is loaded. */
    public DataSet map(UnaryOperator<Problem> change) {
        return new DataSet(routes, loader.andThen(change), files, warnings);
    }
}
