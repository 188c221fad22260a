package tourlens.io.table.source;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import tourlens.io.file.TextFile;
import tourlens.io.table.Answers;
import tourlens.io.table.Field;
import tourlens.io.table.Heading;
import tourlens.io.table.Sheet;
import tourlens.io.table.Warnings;
import tourlens.model.BadInputException;

/** The point placemarks of KML or KMZ, with their name, description and extended data as columns. */
public final class KmlPoints implements XmlEvents.Listener {
    private static final Pattern ROOT = Pattern.compile("(?i)<(\\w++:)?kml[\\s>/]");
    private static final Set<String> SHAPES = Set.of("linestring", "polygon", "track");

    private final Path file;
    private final PointTable points;
    private final Warnings warnings = new Warnings();
    private final Deque<String> open = new ArrayDeque<>();
    private final Map<String, String> values = new LinkedHashMap<>();
    private List<String> coordinates = List.of();
    private String dataName = "";
    private boolean hasData;
    private boolean isShape;
    private int placemarks;

    private KmlPoints(Path file) {
        this.file = file;
        this.points = new PointTable(file, "placemark");
    }

    public static boolean recognises(String head) {
        return head.stripLeading().startsWith("<") && ROOT.matcher(head).find();
    }

    public static Sheet read(Path file, Answers answers) {
        TextFile.Decoded decoded = TextFile.decode(file, answers.codePage());
        KmlPoints kml = new KmlPoints(file);
        XmlEvents.walk(file.toString(), new StringReader(decoded.text().stripLeading()), kml);
        return kml.sheet(decoded);
    }

    /** Empty if the archive holds no KML. */
    public static Optional<Sheet> readZipped(Path file) {
        try (Archive archive = Archive.open(file)) {
            return archive.firstPart(name -> name.endsWith(".kml")).map(part -> {
                KmlPoints kml = new KmlPoints(file);
                archive.walk(part, kml);
                return kml.sheet(new TextFile.Decoded("", Optional.empty()));
            });
        }
    }

    private Sheet sheet(TextFile.Decoded decoded) {
        if (points.isEmpty()) {
            throw new BadInputException(
                    file
                            + " holds no points. Mark each stop with a placemark, and export the map's data, not a link to it.");
        }
        return points.sheet(Sheet.Notes.of(file, decoded, warnings.sentences()));
    }

    @Override
    public void start(String element, Map<String, String> attributes) {
        open.push(element);
        if (element.equals("placemark")) {
            values.clear();
            coordinates = List.of();
            hasData = false;
            isShape = false;
        } else if (element.equals("data") || element.equals("simpledata")) {
            dataName = attributes.getOrDefault("name", "");
        }
        isShape |= SHAPES.contains(element);
    }

    @Override
    public void end(String element, String text) {
        open.pop();
        String parent = Objects.requireNonNullElse(open.peek(), "");
        if (element.equals("placemark")) {
            addPlacemark();
        } else if (element.equals("coordinates") && parent.equals("point")) {
            coordinates = List.of(text.strip().split("\\s*+,\\s*+", 4));
        } else if (element.equals("simpledata") || (element.equals("value") && parent.equals("data"))) {
            hasData = true;
            points.put(values, dataName, text);
        } else if (parent.equals("placemark")
                && Set.of("name", "description", "address").contains(element)) {
            points.put(values, element, text);
        }
    }

    private void addPlacemark() {
        int number = ++placemarks;
        if (coordinates.isEmpty() && isShape) {
            warnings.add(
                    "shape",
                    () -> file + ", placemark " + number + " is a line or an area, not a point, and was left out.");
            return;
        }
        // Beside extended data, My Maps fills the description with a copy of it.
        if (hasData && values.getOrDefault("description", "").contains(dataName + ":")) {
            values.remove("description");
        }
        if (coordinates.size() > 1) {
            values.keySet()
                    .removeIf(name -> Field.LAT.isNamedBy(Heading.of(name)) || Field.LNG.isNamedBy(Heading.of(name)));
            points.put(values, "lat", coordinates.get(1));
            points.put(values, "lng", coordinates.get(0));
        }
        points.add(number, values);
    }
}
