package tourlens.io.file;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import tourlens.model.BadInputException;

/** What a file's first bytes show it to be. */
public enum FileKind {
    TEXT("is in no format that Tourlens reads. It opens stop tables (CSV, TSV, xlsx), GeoJSON, GPX, KML, the Amazon"
            + " challenge files, VROOM's JSON, and TSPLIB, VRPLIB, Solomon, Li and Lim and time-window instances."),
    EMPTY("is empty. Save or export it again."),
    ZIP("is a zip archive and not an Excel workbook. Unpack it, or save it as .xlsx or CSV."),
    OLD_OFFICE("is an old Excel file (.xls) or is locked with a password. Save it as .xlsx or CSV, without one."),
    GZIP("is compressed with gzip. Unpack it first."),
    PDF("is a PDF document. Export the stops as .xlsx or CSV."),
    BINARY("is neither text nor an Excel workbook. Export the stops as .xlsx or CSV.");

    private final String complaint;

    FileKind(String complaint) {
        this.complaint = complaint;
    }

    /** Throws a {@link BadInputException} if the file is missing or unreadable. */
    public static FileKind of(Path file) {
        byte[] start = TextFile.start(file);
        FileKind kind = of(start);
        return kind == EMPTY && file.toFile().length() > start.length ? TEXT : kind;
    }

    static FileKind of(byte[] start) {
        String hex = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
        return switch (hex) {
            case "504b0304", "504b0506" -> ZIP;
            case "d0cf11e0" -> OLD_OFFICE;
            case "25504446" -> PDF;
            default -> hex.startsWith("1f8b") ? GZIP : ofText(start);
        };
    }

    private static FileKind ofText(byte[] start) {
        Charset charset = Encodings.stated(start, false).orElse(StandardCharsets.ISO_8859_1);
        String text = TextFile.tidy(new String(start, charset));
        long controls =
                text.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
        if (controls > 0.02 * text.length()) {
            return BINARY;
        }
        return text.isBlank() ? EMPTY : TEXT;
    }

    /** Says why a file of this kind, which no format has taken, cannot be used. */
    public BadInputException refusal(Path file) {
        return new BadInputException(file + " " + complaint);
    }
}
