package tourlens.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tourlens.io.OutputFormat;
import tourlens.model.BadInputException;

/** Reads {@code --format}: the format that is named, or else implied by the file's extension, or else text. */
final class Formats {
    private Formats() {}

    static OutputFormat any(@Nullable String name, @Nullable Path file) {
        return among(List.of(OutputFormat.values()), OutputFormat.TEXT, name, file);
    }

    /** For a command that writes only text and JSON. */
    static boolean isJson(@Nullable String name, @Nullable Path file) {
        return among(List.of(OutputFormat.TEXT, OutputFormat.JSON), OutputFormat.TEXT, name, file) == OutputFormat.JSON;
    }

    /** For a command that writes only tables, and CSV by default. */
    static boolean isWorkbook(@Nullable String name, @Nullable Path file) {
        return among(List.of(OutputFormat.CSV, OutputFormat.XLSX), OutputFormat.CSV, name, file) == OutputFormat.XLSX;
    }

    private static OutputFormat among(
            List<OutputFormat> offered, OutputFormat usual, @Nullable String name, @Nullable Path file) {
        String wanted = name != null
                ? name
                : nameOf(Optional.ofNullable(file).flatMap(OutputFormat::of).orElse(usual));
        return offered.stream()
                .filter(known -> nameOf(known).equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException("This command has no format \"" + wanted + "\". Choose one of: "
                                + offered.stream().map(Formats::nameOf).collect(Collectors.joining(", ")) + "."));
    }

    private static String nameOf(OutputFormat format) {
        return format.name().toLowerCase(Locale.ROOT);
    }
}
