package tourlens.streets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import tourlens.model.Position;

/** Writes small OpenStreetMap files: grids of streets that bend between junctions, about 110 m apart. */
public final class TinyTown {
    public static final double SPACING = 0.001;

    private final StringBuilder nodes = new StringBuilder();
    private final StringBuilder ways = new StringBuilder();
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

    public String xml() {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<osm version=\"0.6\">\n" + nodes + ways + "</osm>\n";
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
