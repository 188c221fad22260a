package tourlens.study;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tourlens.method.Model;
import tourlens.method.Parameter;
import tourlens.model.Problem;

/** Follows the defaults that a contender's models give its parameters, which may differ by fold and by route. */
final class LearnedValues {
    private final Contender contender;
    private final Map<String, DoubleSummaryStatistics> values = new LinkedHashMap<>();
    private final Set<String> changed = new HashSet<>();

    LearnedValues(Contender contender) {
        this.contender = contender;
    }

    void add(Problem problem, @Nullable Model model) {
        if (model == null) {
            return;
        }
        List<Parameter> unlearned = contender.method().parameters(problem, null);
        for (Parameter parameter : contender.method().parameters(problem, model)) {
            if (parameter instanceof Parameter.Range range
                    && !contender.settings().has(range.name())) {
                values.computeIfAbsent(range.name(), name -> new DoubleSummaryStatistics())
                        .accept(range.standard());
                if (!unlearned.contains(range)) {
                    changed.add(range.name());
                }
            }
        }
    }

    /** By name, for the parameters that some model changed and the user did not set. */
    Map<String, Double> means() {
        Map<String, Double> means = new LinkedHashMap<>();
        values.forEach((name, seen) -> means.put(name, seen.getAverage()));
        means.keySet().retainAll(changed);
        return means;
    }
}
