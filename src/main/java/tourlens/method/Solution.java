package tourlens.method;

import java.util.List;
import java.util.stream.Stream;
import tourlens.model.Plan;

/**
 * What a method returns. Whether the plan is feasible is judged apart from the method.
 *
 * @param notes sentences for the user, such as why a stop cannot be served
 * @param facts the method's own numbers, such as a lower bound
 * @param marks what stays on show beside the finished plan
 */
public record Solution(Plan plan, Proof proof, List<String> notes, List<Term> facts, List<Mark> marks) {

    /** What the method has proved. */
    public enum Proof {
        /** The plan is only the best found. */
        NONE,
        OPTIMAL,
        /** No feasible plan exists. */
        INFEASIBLE
    }

    public Solution {
        notes = List.copyOf(notes);
        facts = List.copyOf(facts);
        marks = List.copyOf(marks);
    }

    public static Solution of(Plan plan) {
        return new Solution(plan, Proof.NONE, List.of(), List.of(), List.of());
    }

    public Solution proving(Proof newProof) {
        return new Solution(plan, newProof, notes, facts, marks);
    }

    public Solution noting(List<String> more) {
        return new Solution(
                plan, proof, Stream.concat(notes.stream(), more.stream()).toList(), facts, marks);
    }

    public Solution reporting(Term... newFacts) {
        return new Solution(plan, proof, notes, List.of(newFacts), marks);
    }

    public Solution showing(List<? extends Mark> newMarks) {
        return new Solution(plan, proof, notes, facts, List.copyOf(newMarks));
    }
}
