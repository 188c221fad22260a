package tourlens.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import tourlens.io.Inputs;
import tourlens.io.file.ReadOptions;
import tourlens.model.DataSet;
import tourlens.model.Problem;
import tourlens.model.Progress;

/** Writes small tables and opens them as a user would. */
public final class Tables {
    private final Path folder;

    Tables(Path folder) {
        this.folder = folder;
    }

    Path file(String name, byte[] content) {
        try {
            return Files.write(folder.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The answers are keys and values in turn. */
    DataSet open(byte[] stops, String... answers) {
        return Inputs.open(file("stops.csv", stops), new ReadOptions(null, pairs(answers), Progress.IGNORED));
    }

    DataSet open(String stops, String... answers) {
        return open(stops.getBytes(UTF_8), answers);
    }

    Problem route(String stops, String... answers) {
        return first(open(stops, answers));
    }

    DataSet withTravel(String stops, byte[] travel, String... answers) {
        return Inputs.open(
                file("stops.csv", stops.getBytes(UTF_8)),
                new ReadOptions(file("travel.csv", travel), pairs(answers), Progress.IGNORED));
    }

    DataSet withVehicles(String stops, String vehicles, String... answers) {
        return Inputs.open(
                file("stops.csv", stops.getBytes(UTF_8)),
                new ReadOptions(
                        null, pairs(answers), Progress.IGNORED, file("vehicles.csv", vehicles.getBytes(UTF_8)), null));
    }

    static Problem first(DataSet data) {
        return data.load(data.routes().get(0).id());
    }

    public static byte[] workbook(Consumer<Workbook> filling) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", null)) {
            filling.accept(book);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Cells without commas or quotation marks, as text. */
    public static void fill(Worksheet sheet, String csv) {
        List<String> lines = csv.lines().toList();
        for (int row = 0; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column]);
            }
        }
    }

    /** The same archive, with each part changed by a function of its name and content. */
    static byte[] repacked(byte[] archive, BiFunction<String, byte[], byte[]> change) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var in = org.apache.commons.compress.archivers.zip.ZipFile.builder()
                        .setByteArray(archive)
                        .get();
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (var part : Collections.list(in.getEntries())) {
                out.putNextEntry(new ZipEntry(part.getName()));
                out.write(change.apply(part.getName(), in.getInputStream(part).readAllBytes()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static Map<String, String> pairs(String... answers) {
        return IntStream.range(0, answers.length / 2)
                .boxed()
                .collect(Collectors.toMap(pair -> answers[2 * pair], pair -> answers[2 * pair + 1]));
    }
}
