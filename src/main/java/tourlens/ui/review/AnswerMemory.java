package tourlens.ui.review;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tourlens.io.file.AtomicFile;
import tourlens.io.file.TextFile;
import tourlens.io.table.Answers;
import tourlens.model.BadInputException;
import tourlens.study.Source;

/** The answers that the user gave for tables, by their headings. It only saves work, so a damaged file is ignored. */
public final class AnswerMemory {
    private static final int VERSION = 1;
    private static final int MOST_TABLES = 50;

    private final Path file;

    public AnswerMemory(Path settingsFolder) {
        this.file = settingsFolder.resolve("answers.json");
    }

    public boolean isEmpty() {
        return !Files.exists(file);
    }

    /** The source with the answers that were given for these headings, if there are any. */
    public synchronized Optional<Source> recall(Source source, List<String> headings) {
        return tables().stream()
                .filter(table -> isFor(table, headings))
                .findFirst()
                .map(table -> {
                    Map<String, String> answers = new HashMap<>();
                    table.path("answers")
                            .properties()
                            .forEach(answer -> answers.put(
                                    answer.getKey(), answer.getValue().asText()));
                    return source.withColumns(answers)
                            .withDepot(table.path("depot").textValue());
                });
    }

    /** Answers about certain rows, sheets, encodings or travel tables hold for one file only, and are not kept. */
    public synchronized void keep(Source source, List<String> headings) {
        ObjectNode stored = JsonNodeFactory.instance.objectNode().put("version", VERSION);
        ObjectNode table = JsonNodeFactory.instance.objectNode();
        headings.forEach(table.putArray("headings")::add);
        ObjectNode answers = table.putObject("answers");
        new TreeMap<>(source.columns()).forEach((key, answer) -> {
            if (!Answers.namesRows(key)
                    && !key.endsWith(Answers.SHEET)
                    && !key.equals(Answers.TRAVEL_UNIT)
                    && !key.equals(Answers.ENCODING)) {
                answers.put(key, answer);
            }
        });
        Optional.ofNullable(source.depot())
                .filter(depot -> !depot.matches("row \\d+"))
                .ifPresent(depot -> table.put("depot", depot));
        Stream<JsonNode> newest = answers.isEmpty() && !table.has("depot") ? Stream.empty() : Stream.of(table);
        stored.putArray("tables")
                .addAll(Stream.concat(newest, tables().stream().filter(other -> !isFor(other, headings)))
                        .limit(MOST_TABLES)
                        .toList());
        file.toAbsolutePath().resolveSibling("").toFile().mkdirs();
        AtomicFile.write(file, out -> out.write(stored.toPrettyString().getBytes(StandardCharsets.UTF_8)));
    }

    private static boolean isFor(JsonNode table, List<String> headings) {
        return table.path("headings")
                .valueStream()
                .map(JsonNode::asText)
                .collect(Collectors.toSet())
                .equals(Set.copyOf(headings));
    }

    private List<JsonNode> tables() {
        try {
            return isEmpty()
                    ? List.of()
                    : new ObjectMapper()
                            .readTree(TextFile.read(file))
                            .path("tables")
                            .valueStream()
                            .toList();
        } catch (JsonProcessingException | BadInputException damaged) {
            return List.of();
        }
    }
}
