package tourlens.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tourlens.method.Method;
import tourlens.method.Parameter;
import tourlens.method.Phase;
import tourlens.study.Catalogue;
import tourlens.study.Conditions;

@Command(name = "methods", description = "List the methods with their parameters.")
final class MethodsCommand implements Action {
    private static final int WIDTH = 100;
    private static final int NAME_WIDTH = 28;

    private final Terminal terminal;

    @Parameters(paramLabel = "NAME", description = "Only these methods.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text, or json for a line for each method.")
    private @Nullable String format;

    MethodsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Status run() {
        List<Method> methods = names.isEmpty()
                ? Catalogue.all()
                : names.stream().map(Catalogue::named).toList();
        boolean json = Formats.isJson(format, null);
        terminal.print(
                null,
                json
                        ? methods.stream().map(method -> json(method) + "\n").collect(Collectors.joining())
                        : methods.stream()
                                .map(MethodsCommand::text)
                                .collect(Collectors.joining("\n", "", "\n" + conditions())));
        return Status.DONE;
    }

    private static String text(Method method) {
        String phases = method.phases().stream().map(Phase::name).collect(Collectors.joining(", "));
        String learns = method.learner().isPresent() ? " Learns from past routes." : "";
        return method.name() + ": " + method.title() + "\n"
                + wrapped("", 2, method.summary() + learns)
                + wrapped("", 2, "Phases: " + phases + ".")
                + method.parameters().stream()
                        .map(parameter ->
                                wrapped(name(parameter), NAME_WIDTH, parameter.help() + " " + values(parameter)))
                        .collect(Collectors.joining());
    }

    /** Their ranges and defaults come from the input, so only a choice's options are given. */
    private static String conditions() {
        return "Conditions, which change the problem for any method where the input allows:\n"
                + Conditions.all().stream()
                        .map(condition -> wrapped(
                                name(condition),
                                NAME_WIDTH,
                                condition.help()
                                        + (condition instanceof Parameter.Choice ? " " + values(condition) : "")))
                        .collect(Collectors.joining());
    }

    private static String name(Parameter parameter) {
        String symbol =
                parameter instanceof Parameter.Range range && !range.symbol().isEmpty()
                        ? " (" + range.symbol() + ")"
                        : "";
        return "  " + parameter.name() + symbol;
    }

    private static String values(Parameter parameter) {
        if (parameter instanceof Parameter.Range range) {
            String unit =
                    range.unit().isEmpty() || range.unit().equals(Parameter.Range.CLOCK) ? "" : " " + range.unit();
            return "[" + range.format(range.least()) + " to " + range.format(range.most()) + unit + "; default "
                    + range.format(range.standard()) + "]";
        }
        List<String> options = ((Parameter.Choice) parameter).options();
        return "[" + String.join(", ", options) + "; default " + options.get(0) + "]";
    }

    private static String wrapped(String label, int indent, String text) {
        Help.TextTable table = Help.TextTable.forColumns(
                Help.defaultColorScheme(Help.Ansi.OFF),
                new Help.Column(indent, 0, Help.Column.Overflow.SPAN),
                new Help.Column(WIDTH - indent, 0, Help.Column.Overflow.WRAP));
        table.indentWrappedLines = 0;
        table.addRowValues(label, text);
        return table.toString().lines().map(line -> line.stripTrailing() + "\n").collect(Collectors.joining());
    }

    private static ObjectNode json(Method method) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("name", method.name())
                .put("title", method.title())
                .put("summary", method.summary())
                .put("learns", method.learner().isPresent());
        ArrayNode phases = json.putArray("phases");
        method.phases().forEach(phase -> phases.add(phase.name()));
        ArrayNode parameters = json.putArray("parameters");
        for (Parameter parameter : method.parameters()) {
            ObjectNode entry = parameters
                    .addObject()
                    .put("name", parameter.name())
                    .put("label", parameter.label())
                    .put("help", parameter.help());
            if (parameter instanceof Parameter.Range range) {
                entry.put("symbol", range.symbol())
                        .put("unit", range.unit())
                        .put("least", range.least())
                        .put("most", range.most())
                        .put("default", range.standard());
            } else if (parameter instanceof Parameter.Choice choice) {
                choice.options().forEach(entry.putArray("options")::add);
                entry.put("default", choice.options().get(0));
            }
        }
        return json;
    }
}
