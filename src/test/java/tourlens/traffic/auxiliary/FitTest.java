package tourlens.traffic.auxiliary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tourlens.method.Budget;
import tourlens.method.Mark;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.method.Step;
import tourlens.method.Steps;
import tourlens.model.Problem;
import tourlens.search.OrTools;
import tourlens.study.Catalogue;
import tourlens.study.Solver;
import tourlens.traffic.Days;
import tourlens.traffic.times.TrafficConditions;

class FitTest {
    private static final double HOUR = Days.HOUR;

    private static Result solve(Problem day, Run run) {
        return Solver.solve(Catalogue.named("traffic-lp"), day, run);
    }

    @Test
    void recoversASharedSpeedFunctionAndItsOptimalTour() {
        for (long seed = 0; seed < 4; seed++) {
            SharedSpeeds shared = new SharedSpeeds(seed);
            Problem day = shared.day(10);
            Result fitted = solve(day, Run.standard());
            Result exact = Solver.solve(Catalogue.named("traffic-exact"), day, Run.standard());

            assertThat(SharedSpeeds.fact(fitted, "Deviation")).isCloseTo(0, within(1e-4));
            assertThat(fitted.figures().finish()).isCloseTo(exact.figures().finish(), within(1e-6));
            assertThat(SharedSpeeds.fact(fitted, "Expected duration"))
                    .isCloseTo(fitted.figures().finish(), within(0.01));
            List<Mark.Speed> steps = fitted.solution().marks().stream()
                    .filter(Mark.Speed.class::isInstance)
                    .map(Mark.Speed.class::cast)
                    .toList();
            assertThat(steps.get(1).from()).isEqualTo(day.departure() + SharedSpeeds.STEP);
            assertThat(steps.get(1).speed() / steps.get(0).speed())
                    .isCloseTo(shared.speedAt(steps.get(1).from()) / shared.speedAt(day.departure()), within(1e-4));
        }
    }

    @Test
    void reachesTheOptimumThatSimplexFindsForTheProgramAsPrinted() {
        OrTools.load();
        for (long seed = 0; seed < 3; seed++) {
            Problem day = TrafficConditions.apply(Days.fixed(seed, 6), true, Settings.DEFAULTS.with("congestion", "2"));
            TimeGrid grid = new TimeGrid(600);
            List<List<Double>> departures = IntStream.range(0, 6)
                    .mapToObj(stop -> grid.inside(5 * HOUR + 900 * stop, 8 * HOUR + 900 * stop, 4 + 3 * stop))
                    .toList();
            SampledLegs legs = new SampledLegs(day, grid, departures);
            InteriorPoint program = new InteriorPoint(legs);
            while (!program.isOptimal()) {
                assertThat(program.advance(Budget.ofWork())).isTrue();
            }

            assertThat(legs.deviation(program.speeds()) * legs.arcs())
                    .isCloseTo(bySimplex(day, departures, legs.edges), withinPercentage(0.01));
        }
    }

    private static double bySimplex(Problem day, List<List<Double>> departures, double[] edges) {
        MPSolver solver = MPSolver.createSolver("GLOP");
        MPVariable[] speeds = solver.makeNumVarArray(edges.length - 1, 1, MPSolver.infinity());
        for (int from = 0; from < day.size(); from++) {
            for (int to = 0; to < day.size(); to++) {
                MPVariable[] bounds = solver.makeNumVarArray(2, 0, MPSolver.infinity());
                solver.objective().setCoefficient(bounds[0], -1);
                solver.objective().setCoefficient(bounds[1], 1);
                for (double leaves : departures.get(from)) {
                    double arrives = leaves + day.travel().between(from, to, leaves);
                    MPConstraint[] rows = {
                        solver.makeConstraint(0, MPSolver.infinity()), solver.makeConstraint(-MPSolver.infinity(), 0)
                    };
                    for (int side = 0; side < 2; side++) {
                        rows[side].setCoefficient(bounds[side], -1);
                        for (int step = 0; step < speeds.length; step++) {
                            double overlap = Math.min(arrives, edges[step + 1]) - Math.max(leaves, edges[step]);
                            rows[side].setCoefficient(speeds[step], Math.max(0, overlap));
                        }
                    }
                }
            }
        }
        assertThat(solver.solve()).isEqualTo(MPSolver.ResultStatus.OPTIMAL);
        double optimum = solver.objective().value();
        solver.delete();
        return optimum;
    }

    @Test
    void stopsInTheMiddleOfTheFitWhenAsked() {
        List<Step> fit = new ArrayList<>();
        Steps watcher = next -> Optional.of(next.get())
                .filter(step -> step.phase().equals(FittedTour.FIT))
                .ifPresent(fit::add);
        Budget afterThreeRounds = new Budget(OptionalDouble.empty(), () -> fit.size() >= 3);
        Result result = solve(Days.curved(1, 15), Run.standard().with(watcher).with(afterThreeRounds));

        assertThat(fit).as("three rounds and the summary").hasSize(4);
        assertThat(result.faults()).isEmpty();
        assertThat(result.solution().notes()).singleElement().asString().contains("stopped early");
    }

    @Test
    void thinsTheSamplesOfALongDayAndSaysSo() {
        Problem longDay = Days.withStops(Days.curved(1, 4), stop -> stop.withService(20 * HOUR));

        assertThat(solve(longDay, Run.standard()).solution().notes())
                .singleElement()
                .asString()
                .contains("every 15 min");
        assertThat(Catalogue.named("traffic-lp").objection(Days.fixed(1, 301))).isPresent();
    }
}
