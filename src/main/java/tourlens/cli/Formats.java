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
        return among(List.of(OutputFormat.values()), name, file);
    }

    /** For a command that writes only text and JSON. */
    static boolean isJson(@Nullable String name, @Nullable Path file) {
        return among(List.of(OutputFormat.TEXT, OutputFormat.JSON), name, file) == OutputFormat.JSON;
    }

    private static OutputFormat among(List<OutputFormat> offered, @Nullable String name, @Nullable Path file) {
        String wanted = name != null
                ? name
                : nameOf(Optional.ofNullable(file).flatMap(OutputFormat::of).orElse(OutputFormat.TEXT));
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
