package tourlens.method;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import tourlens.model.BadInputException;

/** The values that a user has set, as text by parameter name. Every other parameter has its default. */
public record Settings(Map<String, String> values) {
    public static final Settings DEFAULTS = new Settings(Map.of());

    public Settings {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    public double of(Parameter.Range parameter) {
        String text = values.get(parameter.name());
        return text == null ? parameter.standard() : parameter.parse(text);
    }

    public String of(Parameter.Choice parameter) {
        String text = values.get(parameter.name());
        return text == null ? parameter.options().get(0) : parameter.parse(text);
    }

    /** The value of a parameter that counts something. */
    public int count(Parameter.Range parameter) {
        return (int) Math.round(of(parameter));
    }

    public boolean has(String name) {
        return values.containsKey(name);
    }

    public Settings with(String name, String value) {
        Map<String, String> changed = new TreeMap<>(values);
        changed.put(name, value);
        return new Settings(changed);
    }

    public Settings with(Parameter.Range parameter, double value) {
        return with(parameter.name(), parameter.format(value));
    }

    public Settings without(String name) {
        Map<String, String> changed = new TreeMap<>(values);
        changed.remove(name);
        return new Settings(changed);
    }

    /**
     * These settings with the papers' symbols turned into names.
     *
     * @throws BadInputException for a name or a value that none of the parameters takes
     */
    public Settings checkedAgainst(List<Parameter> parameters) {
        Map<String, String> checked = new TreeMap<>();
        values.forEach((name, text) -> {
            Parameter parameter = named(name, parameters);
            if (parameter instanceof Parameter.Range range) {
                checked.put(range.name(), range.format(range.parse(text)));
            } else if (parameter instanceof Parameter.Choice choice) {
                checked.put(choice.name(), choice.parse(text));
            }
        });
        return new Settings(checked);
    }

    private static Parameter named(String name, List<Parameter> parameters) {
        for (Parameter parameter : parameters) {
            if (parameter.answersTo(name)) {
                return parameter;
            }
        }
        String known = parameters.stream().map(Parameter::name).collect(Collectors.joining(", "));
        throw new BadInputException("There is no setting \"" + name + "\". This method takes: " + known + ".");
    }
}
