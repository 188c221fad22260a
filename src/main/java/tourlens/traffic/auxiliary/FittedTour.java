package tourlens.traffic.auxiliary;

import java.util.List;
import java.util.stream.Stream;
import tourlens.method.Budget;
import tourlens.method.Mark;
import tourlens.method.Phase;
import tourlens.method.Run;
import tourlens.method.Solution;
import tourlens.method.Step;
import tourlens.method.Term;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Unit;

/** The three steps of Adamo et al. for given samples: fit the auxiliary graph, find its best tour, drive that tour. */
final class FittedTour {
    static final Phase FIT = new Phase("fit", "Fit");

    /** Of a time limit; the rest is for the tour. */
    private static final double FITTING_SHARE = 0.85;

    /** After a stop, for the tour. With no time at all it would be the first one built, whatever the fit had found. */
    private static final double GRACE_SECONDS = 0.02;

    private FittedTour() {}

    /** Every step shows the marks. */
    static Solution of(SampledLegs legs, List<Mark> marks, Problem problem, Run run) {
        InteriorPoint program = new InteriorPoint(legs);
        Budget budget = run.budget().share(FITTING_SHARE);
        while (program.advance(budget)) {
            run.steps().add(() -> round(program, legs, problem.unit()).marking(marks));
        }
        boolean cutShort = !program.isOptimal() && budget.isOver();
        SpeedProfile speeds = program.speeds();
        double deviation = legs.deviation(speeds);
        AuxiliaryGraph graph = legs.graph(speeds);
        List<Mark> shown =
                Stream.concat(marks.stream(), speeds.marks().stream()).toList();
        run.steps().add(() -> Step.of(FIT, summary(speeds, deviation, problem.unit()), Plan.EMPTY)
                .marking(shown)
                .marking(new Mark.Fitted(graph))
                .measuring(Term.time("Deviation", deviation)));

        Run touring = run.budget().isOver() ? run.with(Budget.ofSeconds(GRACE_SECONDS)) : run;
        Solution solution = FixedCostTour.on(graph, shown, problem, touring);
        Stream<Term> facts = Stream.of(Term.time("Deviation", deviation), Term.number("Sampled trips", legs.count()));
        return solution.reporting(
                        Stream.concat(solution.facts().stream(), facts).toArray(Term[]::new))
                .noting(
                        cutShort
                                ? List.of("The fit was stopped early; the tour uses the speeds found until then.")
                                : List.of());
    }

    private static Step round(InteriorPoint program, SampledLegs legs, Unit unit) {
        SpeedProfile speeds = program.speeds();
        double deviation = legs.deviation(speeds);
        String sentence =
                "Round " + program.rounds() + " of the linear program: at these speeds an arc's samples disagree by "
                        + unit.duration(deviation) + " on average.";
        return Step.of(FIT, sentence, Plan.EMPTY).marking(speeds.marks()).measuring(Term.time("Deviation", deviation));
    }

    private static String summary(SpeedProfile speeds, double deviation, Unit unit) {
        return "The top speed is " + Unit.number(speeds.topSpeed())
                + " times the least. Each arc gets the mean length of its samples, which disagree by "
                + unit.duration(deviation) + " on average.";
    }
}
