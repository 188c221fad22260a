package tourlens.io.plans;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.method.Result;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.Unit;

/** VRPLIB and Solomon solutions, which number stops from 0, and TSPLIB tours, which number them from 1. */
public final class SolutionFiles {
    private static final Pattern ROUTE =
            Pattern.compile("^\\h*Route\\h*#?\\h*(\\d+)\\h*:(.*)$", Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);
    private static final Pattern COST = Pattern.compile(
            "^\\h*+Cost[\\h:]++(\\d{1,18}(?:\\.\\d{1,18})?)\\h*+$", Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);
    private static final Pattern TOUR =
            Pattern.compile("^\\h*TOUR_SECTION\\h*:?", Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);

    private SolutionFiles() {}

    /** Route k is vehicle k, so an unused vehicle among listed ones has an empty route. */
    public static String sol(Result result) {
        int[] numbers = numbers(result.problem());
        StringBuilder text = new StringBuilder();
        int vehicle = 0;
        for (Route route : result.plan().routes()) {
            text.append("Route #").append(++vehicle).append(':');
            route.stream().forEach(stop -> text.append(' ').append(numbers[stop]));
            text.append('\n');
        }
        return text + "Cost " + Unit.number(result.figures().cost()) + "\n";
    }

    public static String tour(Result result) {
        int[] numbers = numbers(result.problem());
        String header = "NAME : " + result.problem().id().replaceAll("\\R", " ") + ".tour\n"
                + "COMMENT : Length " + Unit.number(result.figures().travel()) + "\n"
                + "TYPE : TOUR\n"
                + "DIMENSION : " + (1 + result.plan().stops().count()) + "\n"
                + "TOUR_SECTION\n";
        return IntStream.concat(IntStream.of(Problem.DEPOT), result.plan().stops())
                .mapToObj(stop -> String.valueOf(numbers[stop] + 1))
                .collect(Collectors.joining("\n", header, "\n-1\nEOF\n"));
    }

    static Optional<NamedRoutes> read(String text) {
        Matcher tour = TOUR.matcher(text);
        if (tour.find()) {
            List<String> nodes = words(text.substring(tour.end()))
                    .takeWhile(word -> !word.equals("-1") && !word.equalsIgnoreCase("EOF"))
                    .toList();
            return Optional.of(new NamedRoutes(List.of(nodes), NamedRoutes.Naming.FROM_ONE));
        }
        List<MatchResult> lines = ROUTE.matcher(text).results().toList();
        List<List<String>> routes =
                lines.stream().map(line -> words(line.group(2)).toList()).toList();
        // A file that numbers its routes from 0 gives them in the vehicles' order.
        boolean fromZero = lines.stream().anyMatch(line -> line.group(1).matches("0+"));
        List<String> vehicles =
                fromZero ? List.of() : lines.stream().map(line -> line.group(1)).toList();
        return routes.isEmpty()
                ? Optional.empty()
                : Optional.of(new NamedRoutes(routes, vehicles, NamedRoutes.Naming.FROM_ZERO));
    }

    static Optional<BigDecimal> statedCost(String text) {
        return COST.matcher(text).results().findFirst().map(cost -> new BigDecimal(cost.group(1)));
    }

    /** Each stop's number from 0: by its id where the ids count from 0 or from 1, else by its place after the depot. */
    static int[] numbers(Problem problem) {
        int[] ids = problem.stops().stream()
                .mapToInt(stop -> stop.id().matches("[0-9]{1,9}") ? Integer.parseInt(stop.id()) : -1)
                .toArray();
        int first = Arrays.stream(ids).min().orElseThrow();
        boolean counting = (first == 0 || first == 1)
                && Arrays.equals(
                        Arrays.stream(ids).sorted().toArray(),
                        IntStream.range(first, first + ids.length).toArray());
        return counting
                ? Arrays.stream(ids).map(id -> id - first).toArray()
                : IntStream.range(0, ids.length).toArray();
    }

    private static Stream<String> words(String text) {
        return Pattern.compile("[\\s\\h,]+").splitAsStream(text).filter(word -> !word.isEmpty());
    }
}
