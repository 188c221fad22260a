package tourlens.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import tourlens.PublicData;
import tourlens.io.Inputs;
import tourlens.model.Problem;

/** One of the public TSPLIB instances, with its proven optimum. */
public record TsplibInstance(String name, boolean symmetric, int nodes, double optimum) {

    public static List<TsplibInstance> all() throws IOException {
        return Files.readAllLines(PublicData.path("tsplib/best-known.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> new TsplibInstance(
                        cells[0], cells[1].equals("TSP"), Integer.parseInt(cells[2]), Double.parseDouble(cells[5])))
                .toList();
    }

    public Path file() {
        String type = symmetric ? "tsp" : "atsp";
        return PublicData.path("tsplib/" + type + "/" + name + "." + type);
    }

    public Problem load() {
        return Inputs.open(file()).load(name);
    }
}
