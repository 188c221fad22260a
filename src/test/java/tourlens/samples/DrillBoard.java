package tourlens.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tourlens.model.Position;

/** Writes the holes of an invented circuit board, in thousandths of an inch, as a TSPLIB instance. */
public final class DrillBoard {
    public static final Path FILE = Path.of("sample-routes", "drill-board.tsp");

    private static final int WIDTH = 6000;
    private static final int HEIGHT = 4000;
    private static final int MARGIN = 200;
    private static final int PITCH = 100;
    private static final int VIAS = 50;

    private final SplittableRandom random = new SplittableRandom(1);
    private final List<Position> holes = new ArrayList<>();

    private DrillBoard() {}

    public static void main(String[] arguments) throws IOException {
        Files.writeString(FILE, text());
    }

    static String text() {
        List<Position> holes = new DrillBoard().layOut();
        String header = """
            NAME : drill-board
            COMMENT : Synthetic: the holes of a circuit board, in thousandths of an inch
            TYPE : TSP
            DIMENSION : %s
            EDGE_WEIGHT_TYPE : EUC_2D
            NODE_COORD_SECTION
            """.formatted(holes.size());
        return IntStream.range(0, holes.size())
                .mapToObj(hole -> (hole + 1) + " " + (int) holes.get(hole).x() + " "
                        + (int) holes.get(hole).y() + "\n")
                .collect(Collectors.joining("", header, "EOF\n"));
    }

    private List<Position> layOut() {
        // Mounting holes; the drill starts at the first.
        rows(MARGIN, MARGIN, 2, WIDTH - 2 * MARGIN, 2, HEIGHT - 2 * MARGIN);
        // Connectors along the bottom and the right edge.
        rows(1000, MARGIN, 20, PITCH, 2, PITCH);
        rows(WIDTH - MARGIN - PITCH, 1400, 2, PITCH, 13, PITCH);
        // A processor, a bank of memory chips, logic chips and two rows of resistors.
        rows(700, 1700, 20, PITCH, 2, 600);
        for (int chip = 0; chip < 4; chip++) {
            rows(3300 + 550 * chip, 2600, 2, 300, 10, PITCH);
        }
        for (int chip = 0; chip < 4; chip++) {
            rows(3400 + 1000 * (chip % 2), 800 + 800 * (chip / 2), 7, PITCH, 2, 300);
        }
        rows(700, 3100, 10, 200, 2, 400);
        rows(900, 800, 6, 300, 2, 400);
        scatterVias();
        return holes;
    }

    private void rows(int left, int bottom, int across, int spacing, int rows, int rowSpacing) {
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < across; column++) {
                holes.add(new Position(left + column * spacing, bottom + row * rowSpacing));
            }
        }
    }

    private void scatterVias() {
        int total = holes.size() + VIAS;
        while (holes.size() < total) {
            Position via = new Position(onGrid(WIDTH), onGrid(HEIGHT));
            if (holes.stream().allMatch(hole -> hole.distanceTo(via) >= 2 * PITCH)) {
                holes.add(via);
            }
        }
    }

    private int onGrid(int extent) {
        int step = PITCH / 4;
        return MARGIN + step * random.nextInt((extent - 2 * MARGIN) / step);
    }
}
