package tourlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command line, as a script sees it. */
record Invocation(int status, String out, String err) {
    static final Path SAMPLES = Path.of("sample-routes", "amazon-style");

    private static final ObjectMapper JSON = new ObjectMapper();

    /** A string may hold several arguments, apart by spaces; a path is always one. */
    static Invocation of(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(new Terminal(out, err, false), words(arguments));
        return new Invocation(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    static String[] words(Object... arguments) {
        return Arrays.stream(arguments)
                .flatMap(argument -> argument instanceof String text
                        ? Arrays.stream(text.split(" ", -1))
                        : Stream.of(argument.toString()))
                .toArray(String[]::new);
    }

    Invocation endingIn(int expected) {
        assertThat(status).as(err).isEqualTo(expected);
        return this;
    }

    Invocation done() {
        return endingIn(0);
    }

    /** Status 2, no results, and a message with these words in place of a stack trace. */
    void refused(String... words) {
        endingIn(2);
        assertThat(out).isEmpty();
        assertThat(err).contains("error: ").contains(words).doesNotContain("Exception", "\tat ");
    }

    List<JsonNode> lines() {
        return out.lines().map(Invocation::json).toList();
    }

    JsonNode line() {
        assertThat(out).hasLineCount(1);
        return json(out);
    }

    /** The output without the one field that differs from run to run. */
    String timeless() {
        return out.replaceAll("\"seconds\":[0-9.]+", "");
    }

    static JsonNode json(String text) {
        try {
            return JSON.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
