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
import tourlens.model.Fleet;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.Vehicle;

/** Stop ids as a person types or pastes them: separated by line breaks, commas, arrows or spaces. */
record StopList(String text) implements Proposal {
    private static final Pattern SEPARATOR = Pattern.compile("[,;\\t→]|->");
    private static final Pattern LABEL = Pattern.compile("^\\h*+(?:Tour|(Vehicle )?+([^:]++)):");
    private static final Pattern WRAPPING = Pattern.compile("^[\\h\\[\"']++|(?<![\\h\\]\"'])[\\h\\]\"']++$");

    @Override
    public Plan planFor(Problem problem) {
        Set<String> ids = problem.stops().stream().map(Stop::id).collect(Collectors.toSet());
        Fleet fleet = problem.fleet();
        List<String> names = fleet == null
                ? List.of()
                : fleet.listed().stream().map(Vehicle::name).toList();
        List<List<String>> lines = new ArrayList<>();
        List<String> vehicles = new ArrayList<>();
        for (String line : text.lines().toList()) {
            Matcher label = LABEL.matcher(line);
            // Without the word "Vehicle", a colon is part of an id unless a vehicle's name stands before it.
            boolean labelled = !ids.contains(line.strip())
                    && label.find()
                    && (label.group(2) == null
                            || label.group(1) != null
                            || names.contains(label.group(2).strip()));
            List<String> stops = idsIn(labelled ? line.substring(label.end()) : line, ids);
            if (!stops.isEmpty()) {
                lines.add(stops);
                vehicles.add(labelled && label.group(2) != null ? label.group(2).strip() : "");
            }
        }
        if (lines.isEmpty()) {
            throw new BadInputException("It lists no stops.");
        }
        boolean linePerVehicle =
                fleet != null && (lines.stream().anyMatch(line -> line.size() > 1) || !vehicles.contains(""));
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
