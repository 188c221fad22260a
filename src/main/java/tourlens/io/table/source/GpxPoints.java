package tourlens.io.table.source;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import tourlens.io.file.TextFile;
import tourlens.io.table.Answers;
import tourlens.io.table.Sheet;
import tourlens.model.BadInputException;

/** The waypoints of a GPX file, or the points of its routes if it has none. */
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
        if (points.isEmpty()) {
            throw new BadInputException(
                    file + " holds no waypoints. A track is not a list of stops: mark each stop as a waypoint.");
        }
        return points.sheet(Sheet.warningsOf(file, decoded));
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
        } else if (element.equals("rtept") && waypoints.isEmpty()) {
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
