package tourlens.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;
import tourlens.method.Method;
import tourlens.method.Model;
import tourlens.method.Parameter;
import tourlens.method.Settings;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.study.Catalogue;
import tourlens.study.Contender;
import tourlens.study.ModelFile;
import tourlens.study.Training;

/** The methods that an evaluation compares, with their own settings and their models. */
final class ContenderOptions {
    private static final String LEARN = "learn";
    private static final Parameter.Choice LEARNS = new Parameter.Choice(LEARN, "", "", List.of("yes", "no"), false);

    /** A comma before the next name; any other comma is a decimal one. */
    private static final Pattern BETWEEN_SETTINGS = Pattern.compile(",(?=\\s*\\p{Alpha})");

    @Option(
            names = "--method",
            paramLabel = "NAME[:SETTINGS]",
            description = "A method, with any settings of its own, as in zones:w1=0.5,w2=0. Repeatable; the others are"
                    + " compared with the first. The setting learn=no keeps it from learning in folds.")
    private List<String> methods = new ArrayList<>();

    @Option(
            names = "--model",
            paramLabel = "FILE",
            description = "A model, for the method that learned it. Repeatable.")
    private List<Path> models = new ArrayList<>();

    Path[] modelFiles() {
        return models.toArray(Path[]::new);
    }

    List<Contender> contenders(DataSet data, boolean folded) {
        Map<String, Model> given = new LinkedHashMap<>();
        for (Path file : models) {
            ModelFile stored = ModelFile.read(file);
            if (given.put(stored.method().name(), stored.model()) != null) {
                throw new BadInputException(
                        "Give one model for " + stored.method().name() + ", not several.");
            }
        }
        List<String> entries = methods.isEmpty() ? List.copyOf(given.keySet()) : methods;
        if (entries.isEmpty()) {
            return List.of(Contender.of(Catalogue.bestFor(Training.sampleOf(data))));
        }
        List<Contender> contenders =
                entries.stream().map(entry -> contender(entry, given, folded)).toList();
        given.forEach((name, model) -> {
            if (contenders.stream()
                    .noneMatch(contender -> contender.method().name().equals(name)
                            || contender.method().borrows(model))) {
                throw new BadInputException("There is a model for " + name + ", but no --method " + name + ".");
            }
        });
        return contenders;
    }

    private static Contender contender(String entry, Map<String, Model> given, boolean folded) {
        String[] parts = entry.split(":", 2);
        Method method = Catalogue.named(parts[0].strip());
        Settings settings = new Settings(Assignments.of(
                "--method " + method.name() + ":",
                parts.length < 2 ? List.of() : List.of(BETWEEN_SETTINGS.split(parts[1], -1))));
        boolean learns = method.learner().isPresent() && settings.of(LEARNS).equals("yes");
        Model model = given.getOrDefault(
                method.name(),
                given.values().stream().filter(method::borrows).findFirst().orElse(null));
        if (folded && learns && model != null) {
            throw new BadInputException("With --folds, " + method.name()
                    + " learns from the other folds and cannot use --model. Leave one of the two out.");
        }
        String label = method.name() + (parts.length < 2 ? "" : ":" + parts[1]);
        return new Contender(label, method, settings.without(LEARN), model, learns);
    }
}
