package tourlens.io.plans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tourlens.model.BadInputException;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Stop;

/** Stop ids as a person types or pastes them: separated by line breaks, commas, arrows or spaces. */
record StopList(String text) implements Proposal {
    private static final Pattern SEPARATOR = Pattern.compile("[,;\\t→]|->");
    private static final Pattern LABEL = Pattern.compile("^\\h*+(?:Tour|Vehicle ([^:]++)):");
    private static final Pattern WRAPPING = Pattern.compile("^[\\h\\[\"']++|(?<![\\h\\]\"'])[\\h\\]\"']++$");

    @Override
    public Plan planFor(Problem problem) {
        Set<String> ids = problem.stops().stream().map(Stop::id).collect(Collectors.toSet());
        List<List<String>> lines = new ArrayList<>();
        List<String> vehicles = new ArrayList<>();
        for (String line : text.lines().toList()) {
            Matcher label = LABEL.matcher(line);
            boolean labelled = !ids.contains(line.strip()) && label.find();
            List<String> stops = idsIn(labelled ? line.substring(label.end()) : line, ids);
            if (!stops.isEmpty()) {
                lines.add(stops);
                vehicles.add(labelled && label.group(1) != null ? label.group(1).strip() : "");
            }
        }
        if (lines.isEmpty()) {
            throw new BadInputException("It lists no stops.");
        }
        boolean linePerVehicle =
                problem.fleet() != null && (lines.stream().anyMatch(line -> line.size() > 1) || !vehicles.contains(""));
        NamedRoutes routes = linePerVehicle
                ? new NamedRoutes(lines, vehicles, NamedRoutes.Naming.IDS)
                : new NamedRoutes(List.of(lines.stream().flatMap(List::stream).toList()), NamedRoutes.Naming.IDS);
        return routes.planFor(problem);
    }

    /** Cuts only what is not an id already, since ids may hold spaces and commas. */
    private static List<String> idsIn(String line, Set<String> ids) {
        if (ids.contains(line.strip())) {
            return List.of(line.strip());
        }
        return SEPARATOR
                .splitAsStream(line)
                .map(part -> ids.contains(part.strip())
                        ? part.strip()
                        : WRAPPING.matcher(part).replaceAll(""))
                .flatMap(part -> ids.contains(part) ? Stream.of(part) : Arrays.stream(part.split("\\h+")))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
