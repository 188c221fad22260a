package tourlens.streets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tourlens.model.Position;

/** Writes small OpenStreetMap files: grids of streets that bend between junctions, about 110 m apart. */
public final class TinyTown {
    public static final double SPACING = 0.001;

    private final StringBuilder nodes = new StringBuilder();
    private final StringBuilder ways = new StringBuilder();
    private final StringBuilder relations = new StringBuilder();
    private final Map<Position, Integer> sharedNodes = new HashMap<>();
    private int lastNode;
    private int lastWay;

    /** A place in blocks east and north of the town's corner. */
    public static Position at(double east, double north) {
        return Position.ofLatLng(10 + north * SPACING, 20 + east * SPACING);
    }

    /** The southern street is primary, the western one tertiary, and every second inner row is one-way eastwards. */
    public TinyTown grid(int east, int size) {
        int[][] junctions = new int[size][size];
        for (int column = 0; column < size; column++) {
            for (int row = 0; row < size; row++) {
                junctions[column][row] = node(at(east + column, row));
            }
        }
        for (int line = 0; line < size; line++) {
            List<Integer> row = new ArrayList<>();
            List<Integer> column = new ArrayList<>();
            for (int step = 0; step < size; step++) {
                if (step > 0) {
                    row.add(node(at(east + step - 0.5, line + 0.1)));
                }
                row.add(junctions[step][line]);
                column.add(junctions[line][step]);
            }
            way(row, line == 0 ? "primary" : "residential", line % 2 == 1 && line < size - 1);
            way(column, line == 0 ? "tertiary" : "residential", false);
        }
        return this;
    }

    public TinyTown street(String highway, Position... line) {
        way(Arrays.stream(line).map(this::node).toList(), highway, false);
        return this;
    }

    /** Ways are numbered from 1, and meet where they have a point in common. Tags are written as "k=v;k=v". */
    public TinyTown way(String tags, Position... line) {
        ways.append("<way id=\"").append(++lastWay).append("\">");
        for (Position place : line) {
            ways.append("<nd ref=\"")
                    .append(sharedNodes.computeIfAbsent(place, this::node))
                    .append("\"/>");
        }
        ways.append(tagsOf(tags)).append("</way>\n");
        return this;
    }

    /** A node that later ways may pass through. */
    public TinyTown point(String tags, Position place) {
        sharedNodes.put(place, ++lastNode);
        nodes.append(String.format(
                Locale.ROOT,
                "<node id=\"%d\" lat=\"%.7f\" lon=\"%.7f\">%s</node>\n",
                lastNode,
                place.y(),
                place.x(),
                tagsOf(tags)));
        return this;
    }

    public TinyTown restriction(String kind, int fromWay, Position via, int toWay) {
        return relation(
                "type=restriction;restriction=" + kind,
                "way from " + fromWay,
                "node via " + sharedNodes.get(via),
                "way to " + toWay);
    }

    /** Each member is its type, role and number, with spaces between them. */
    public TinyTown relation(String tags, String... members) {
        relations.append("<relation id=\"").append(relations.length() + 1).append("\">");
        for (String member : members) {
            relations.append(member.replaceFirst("(.*) (.*) (.*)", "<member type=\"$1\" role=\"$2\" ref=\"$3\"/>"));
        }
        relations.append(tagsOf(tags)).append("</relation>\n");
        return this;
    }

    private static String tagsOf(String tags) {
        return tags.replaceAll("([^;=]+)=([^;]*);?", "<tag k=\"$1\" v=\"$2\"/>");
    }

    public String xml() {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<osm version=\"0.6\">\n" + nodes + ways + relations
                + "</osm>\n";
    }

    public Path writeTo(Path file) throws IOException {
        return Files.writeString(file, xml());
    }

    private int node(Position place) {
        nodes.append(String.format(
                Locale.ROOT, "<node id=\"%d\" lat=\"%.7f\" lon=\"%.7f\"/>\n", ++lastNode, place.y(), place.x()));
        return lastNode;
    }

    private void way(List<Integer> line, String highway, boolean oneWay) {
        ways.append("<way id=\"").append(++lastWay).append("\">");
        line.forEach(node -> ways.append("<nd ref=\"").append(node).append("\"/>"));
        ways.append("<tag k=\"highway\" v=\"").append(highway).append("\"/>");
        ways.append(oneWay ? "<tag k=\"oneway\" v=\"yes\"/>" : "").append("</way>\n");
    }
}
