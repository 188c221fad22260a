package tourlens.io.table.source;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import tourlens.io.file.FileKind;
import tourlens.io.file.Limits;
import tourlens.io.table.TableSize;
import tourlens.model.BadInputException;

/** Walks a workbook once, keeping nothing, since the library that reads it trusts its sizes. */
final class WorkbookLimits implements XmlEvents.Listener {
    private static final Pattern ADDRESS = Pattern.compile("[A-Z]{1,3}\\d{1,7}");
    private static final int MOST_SHEETS = 1_000;

    private final Path file;
    private final TableSize texts;
    private final TableSize cells;
    private long bytes;
    private int sheets;

    private WorkbookLimits(Path file) {
        this.file = file;
        this.texts = new TableSize(file.toString());
        this.cells = new TableSize(file.toString());
    }

    static void check(Path file) throws IOException {
        Limits.checkSize(file, Files.size(file), Limits.TEXT_BYTES);
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.stream().noneMatch(part -> part.getName().matches("(?i).*workbook\\d*\\.xml"))) {
                throw FileKind.ZIP.refusal(file);
            }
            WorkbookLimits check = new WorkbookLimits(file);
            for (ZipEntry part : Collections.list(zip.entries())) {
                check.measure(zip, part);
            }
            for (ZipEntry part : Collections.list(zip.entries())) {
                check.walk(zip, part);
            }
        }
    }

    /** By unpacking, since the size that an archive states may be untrue. */
    private void measure(ZipFile zip, ZipEntry part) throws IOException {
        try (InputStream in = zip.getInputStream(part)) {
            bytes += in.skip(Limits.UNZIPPED_BYTES + 1);
        }
        if (bytes > Limits.UNZIPPED_BYTES) {
            throw new BadInputException(file + " unpacks to more than the limit of " + (Limits.UNZIPPED_BYTES >> 20)
                    + " MB. Save the sheet on its own, or as CSV.");
        }
    }

    private void walk(ZipFile zip, ZipEntry part) throws IOException {
        if (!part.getName().matches("(?i)(?!customXml|__MACOSX).*\\.(xml|rels)")) {
            return;
        }
        try (Reader text =
                new BufferedReader(new InputStreamReader(zip.getInputStream(part), StandardCharsets.UTF_8))) {
            text.mark(1);
            if (text.read() != '\uFEFF') {
                text.reset();
            }
            XmlEvents.walk(file + ", part " + part.getName(), text, this);
        }
    }

    @Override
    public void start(String element, Map<String, String> attributes) {
        if (element.equals("c")) {
            cells.add(1);
            if (!ADDRESS.matcher(attributes.getOrDefault("r", "A1")).matches()) {
                throw new BadInputException(file + " is damaged: a cell lies outside the sheet. Save it again.");
            }
        } else if (element.equals("si") || element.equals("numfmt") || element.equals("relationship")) {
            texts.add(1);
        } else if (element.equals("sheet") && ++sheets > MOST_SHEETS) {
            throw new BadInputException(file + " has more sheets than the limit of " + MOST_SHEETS + ".");
        }
    }
}
