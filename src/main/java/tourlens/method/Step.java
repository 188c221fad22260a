package tourlens.method;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tourlens.model.Plan;

/**
 * One decision of a method, and the state after it.
 *
 * @param sentence what was done and why, with the numbers
 * @param plan the stops placed so far
 * @param zones the order of zones so far, for methods that work on zones
 * @param marks what changed, or deserves a look
 * @param terms the objective and its parts; charts follow the first two
 */
public record Step(
        Phase phase, String sentence, Plan plan, @Nullable ZoneOrder zones, List<Mark> marks, List<Term> terms) {

    public Step {
        marks = List.copyOf(marks);
        terms = List.copyOf(terms);
    }

    public static Step of(Phase phase, String sentence, Plan plan) {
        return new Step(phase, sentence, plan, null, List.of(), List.of());
    }

    public Step along(ZoneOrder newZones) {
        return new Step(phase, sentence, plan, newZones, marks, terms);
    }

    public Step marking(List<? extends Mark> more) {
        return new Step(
                phase,
                sentence,
                plan,
                zones,
                Stream.concat(marks.stream(), more.stream()).toList(),
                terms);
    }

    public Step marking(Mark... more) {
        return marking(List.of(more));
    }

    public Step measuring(Term... newTerms) {
        return new Step(phase, sentence, plan, zones, marks, List.of(newTerms));
    }
}
