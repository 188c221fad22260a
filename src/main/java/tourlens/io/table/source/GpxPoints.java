package tourlens.io.table.source;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import tourlens.io.file.Limits;
import tourlens.io.file.TextFile;
import tourlens.io.table.Answers;
import tourlens.io.table.NumberParser;
import tourlens.io.table.Sheet;
import tourlens.model.BadInputException;
import tourlens.model.Words;

/** The waypoints of a GPX file, and the points of its routes that are stops. */
public final class GpxPoints implements XmlEvents.Listener {
    private static final Pattern ROOT = Pattern.compile("(?i)<(\\w++:)?gpx[\\s>/]");
    private static final Set<String> KEPT = Set.of("name", "type", "desc", "cmt");

    private final PointTable waypoints;
    private final PointTable routePoints;
    private final Map<String, String> standard = new LinkedHashMap<>();
    /** What our own export has put in the extensions. */
    private final Map<String, String> fields = new LinkedHashMap<>();

    private final Deque<String> open = new ArrayDeque<>();
    private final Set<String> routeNames = new HashSet<>();
    private final Set<String> waypointPlaces = new HashSet<>();
    private final List<Map<String, String>> furtherStops = new ArrayList<>();
    private int unnamedRoutePoints;
    private Map<String, String> position = Map.of();
    private String field = "";
    private String route = "";
    private int waypointCount;
    private int routePointCount;

    private GpxPoints(Path file) {
        this.waypoints = new PointTable(file, "waypoint");
        this.routePoints = new PointTable(file, "route point");
    }

    public static boolean recognises(String head) {
        return head.stripLeading().startsWith("<") && ROOT.matcher(head).find();
    }

    public static Sheet read(Path file, Answers answers) {
        TextFile.Decoded decoded = TextFile.decode(file, answers.codePage());
        GpxPoints gpx = new GpxPoints(file);
        XmlEvents.walk(file.toString(), new StringReader(decoded.text().stripLeading()), gpx);
        PointTable points = gpx.waypoints.isEmpty() ? gpx.routePoints : gpx.waypoints;
        List<String> warnings = gpx.waypoints.isEmpty() ? List.of() : gpx.addRouteStops(file);
        if (points.isEmpty()) {
            throw new BadInputException(
                    file + " holds no waypoints. A track is not a list of stops: mark each stop as a waypoint.");
        }
        return points.sheet(Sheet.Notes.of(file, decoded, warnings));
    }

    @Override
    public void start(String element, Map<String, String> attributes) {
        open.push(element);
        if (isPoint(element)) {
            position = attributes;
            standard.clear();
            fields.clear();
        } else if (element.equals("field")) {
            field = attributes.getOrDefault("name", "");
        } else if (element.equals("rte")) {
            route = "";
        }
    }

    @Override
    public void end(String element, String text) {
        open.pop();
        String parent = Objects.requireNonNullElse(open.peek(), "");
        if (element.equals("wpt")) {
            waypoints.add(++waypointCount, values());
            waypointPlaces.add(place(values()));
        } else if (element.equals("rtept") && !waypoints.isEmpty()) {
            keepUnlessWaypoint(values());
        } else if (element.equals("rtept")) {
            Map<String, String> values = values();
            routePoints.put(values, "route", routeName());
            routePoints.add(++routePointCount, values);
        } else if (element.equals("rte") && !routePoints.isEmpty()) {
            routeNames.add(routeName());
        } else if (element.equals("field")) {
            waypoints.put(fields, field, text);
        } else if (isPoint(parent) && KEPT.contains(element)) {
            waypoints.put(standard, element, text);
        } else if (parent.equals("rte") && element.equals("name")) {
            route = text.strip();
        }
    }

    /** Beside waypoints, a route's named points are stops too. Those without a name only shape its line. */
    private void keepUnlessWaypoint(Map<String, String> values) {
        if (waypointPlaces.contains(place(values))) {
            return;
        }
        if (!values.containsKey("name")) {
            unnamedRoutePoints++;
        } else if (waypointPlaces.add(place(values))) {
            Limits.checkStops(waypoints.name(), furtherStops.size());
            furtherStops.add(values);
        }
    }

    /** Returns the warnings. */
    private List<String> addRouteStops(Path file) {
        furtherStops.forEach(values -> waypoints.add(++waypointCount, values));
        return unnamedRoutePoints == 0
                ? List.of()
                : List.of(file + ": " + Words.count(unnamedRoutePoints, "route point")
                        + " without a name or a waypoint did not count as stops.");
    }

    private static String place(Map<String, String> values) {
        return NumberParser.ungrouped(values.getOrDefault("lat", "")) + " "
                + NumberParser.ungrouped(values.getOrDefault("lng", ""));
    }

    private String routeName() {
        return route.isEmpty() || routeNames.contains(route)
                ? (route.isEmpty() ? "Route" : route) + " " + (routeNames.size() + 1)
                : route;
    }

    private Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>(fields.containsKey("id") ? fields : standard);
        waypoints.put(values, "lat", position.getOrDefault("lat", ""));
        waypoints.put(values, "lng", position.getOrDefault("lon", ""));
        return values;
    }

    private static boolean isPoint(String element) {
        return element.equals("wpt") || element.equals("rtept");
    }
}
