package tourlens.study;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tourlens.method.Method;
import tourlens.method.Model;
import tourlens.method.Parameter;
import tourlens.method.Settings;
import tourlens.model.BadInputException;
import tourlens.model.Problem;

/**
 * A configuration to evaluate: a method with its settings and model. A method may appear several times with different settings.
 *
 * @param model used where no model is learned from folds
 * @param learns whether, with folds, it learns from the other folds
 */
public record Contender(
        String label,
        Method method,
        Settings settings,
        @Nullable Model model,
        boolean learns) {
    public static Contender of(Method method) {
        return new Contender(
                method.name(), method, Settings.DEFAULTS, null, method.learner().isPresent());
    }

    /**
     * Gives each contender those of the shared settings that it takes and has not set itself.
     *
     * @throws BadInputException for a setting that none of them takes on this problem, or a wrong value
     */
    public static List<Contender> sharing(List<Contender> contenders, Settings shared, Problem sample) {
        Conditions.checkOffered(sample, shared);
        List<Parameter> all = contenders.stream()
                .flatMap(contender -> contender.parameters(sample).stream())
                .toList();
        Map<String, String> values = new TreeMap<>(commonConditions(contenders, sample));
        shared.values().forEach((name, value) -> {
            if (all.stream().noneMatch(parameter -> parameter.answersTo(name))) {
                String known = all.stream().map(Parameter::name).distinct().collect(Collectors.joining(", "));
                throw new BadInputException("There is no setting \"" + name + "\". These methods take: " + known + ".");
            }
            values.put(name.toLowerCase(Locale.ROOT), value);
        });
        return contenders.stream()
                .map(contender -> contender.adopting(values, sample))
                .toList();
    }

    /** Traffic methods assume congestion where others do not, and a comparison needs the same roads for all. */
    private static Map<String, String> commonConditions(List<Contender> contenders, Problem sample) {
        Map<String, String> conditions = new TreeMap<>();
        if (contenders.stream().anyMatch(contender -> contender.method.traits().contains(Method.Trait.TRAFFIC))) {
            List<Parameter> ordinary = Conditions.parameters(false, sample);
            for (Parameter parameter : Conditions.parameters(true, sample)) {
                if (parameter instanceof Parameter.Range range
                        && ordinary.stream()
                                .anyMatch(other -> other instanceof Parameter.Range same
                                        && same.name().equals(range.name())
                                        && same.standard() != range.standard())) {
                    conditions.put(range.name(), range.format(range.standard()));
                }
            }
        }
        return conditions;
    }

    private Contender adopting(Map<String, String> shared, Problem sample) {
        List<Parameter> parameters = parameters(sample);
        Map<String, String> taken = new TreeMap<>(shared);
        taken.keySet().removeIf(name -> parameters.stream().noneMatch(parameter -> parameter.answersTo(name)));
        Map<String, String> values =
                new TreeMap<>(new Settings(taken).checkedAgainst(parameters).values());
        values.putAll(settings.checkedAgainst(parameters).values());
        return new Contender(label, method, new Settings(values), model, learns);
    }

    private List<Parameter> parameters(Problem sample) {
        return Solver.parameters(method, sample, model);
    }
}
