package tourlens.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tourlens.Damage;
import tourlens.Problems;
import tourlens.measure.ChallengeScore;
import tourlens.method.Budget;
import tourlens.method.LearnedAreas;
import tourlens.method.Method;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.method.Solution;
import tourlens.method.Step;
import tourlens.method.Steps;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Plan;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.study.ModelFile;
import tourlens.study.Solver;

class LearningByPlaceTest {
    private static final Method METHOD = new DriverMethod();
    private static final int[] STREETS = {2, 0, 3, 1};
    private static final DriverModel MODEL = StreetDays.learned(9, STREETS);
    private static final Run RUN = Run.standard().withModel(MODEL);
    private static final Problem TODAY = StreetDays.day(99, STREETS);

    private static double score(Problem problem, Run run) {
        return Solver.solve(METHOD, problem, run).figures().score().orElseThrow();
    }

    @Test
    void theDriversOrderIsPredictedAtAddressesThatAreAllNew() {
        assertThat(Solver.solve(METHOD, TODAY, RUN).plan().routes()).containsExactly(TODAY.driverRoute());
        assertThat(score(TODAY, Run.standard())).isGreaterThan(0.02);
        assertThat(score(TODAY, RUN.with(Settings.DEFAULTS.with("history", "0"))))
                .isGreaterThan(0.02);
    }

    @Test
    void oneDayTellsTheWayRound() {
        for (int[] streets : List.of(new int[] {0, 1, 2, 3}, new int[] {3, 2, 1, 0})) {
            Problem today = StreetDays.day(99, streets);
            Plan plan = Solver.solve(METHOD, today, Run.standard().withModel(StreetDays.learned(1, streets)))
                    .plan();
            assertThat(ChallengeScore.direction(
                            today.driverRoute(), plan.routes().get(0)))
                    .isGreaterThan(0.8);
        }
    }

    @Test
    void watchingChangesNothingAndStepsCountTheDays() {
        List<Step> steps = new ArrayList<>();
        Result result = Solver.solve(METHOD, TODAY, RUN.with((Steps) step -> steps.add(step.get())));

        assertThat(result.plan()).isEqualTo(Solver.solve(METHOD, TODAY, RUN).plan());
        assertThat(steps.get(0).sentence()).contains("9 past routes served the places of 40 of the 40 stops");
        assertThat(steps.stream().filter(step -> step.phase().name().equals("order")))
                .isNotEmpty()
                .allMatch(step -> step.sentence().endsWith("drivers went this way round on 9 of 9 days."));
    }

    @Property(tries = 40, seed = "6")
    void anyProblemGetsAWholeTourAndEveryPhase(
            @ForAll @IntRange(min = 2, max = 20) int size,
            @ForAll @IntRange(max = 999) int seed,
            @ForAll boolean oneSpot) {
        Random random = new Random(seed);
        Problem problem = Problems.onPlane(seed, size, 0.5);
        if (oneSpot) {
            problem = problem.withTravel(TravelMatrix.of(size, TravelTimes.Origin.GIVEN, (from, to) -> 0));
        }
        int pastSize = 3 + random.nextInt(6);
        DriverModel model = StreetDays.learned(
                DrivenRoutes.history(2, past -> Problems.onPlane(past, pastSize, 0.5)
                        .withDriverRoute(Route.of(IntStream.range(1, pastSize).toArray()))),
                Settings.DEFAULTS);
        Settings settings = Settings.DEFAULTS.with("drivers", String.valueOf(16 * random.nextInt(3)));
        for (String slider : List.of("travel", "structure", "history")) {
            settings = settings.with(slider, String.valueOf(random.nextInt(4)));
        }
        List<Step> steps = new ArrayList<>();
        Result result = Solver.solve(
                METHOD, problem, Run.standard().withModel(model).with(settings).with((Steps)
                        step -> steps.add(step.get())));

        assertThat(result.faults()).isEmpty();
        assertThat(steps.get(0).sentence()).contains("past route");
        assertThat(steps.stream().map(Step::phase).distinct()).containsExactlyElementsOf(METHOD.phases());
        assertThat(steps.get(steps.size() - 1).plan()).isEqualTo(result.plan());
        assertThat(steps).allMatch(step -> step.sentence().length() < 150);
    }

    @Test
    void aLargeRouteRunsTheUsualWayRoundAndCanBeStopped() {
        int[] northwards = IntStream.range(0, 52).toArray();
        for (int[] streets : List.of(
                northwards, Arrays.stream(northwards).map(street -> 51 - street).toArray())) {
            Run run = Run.standard().withModel(StreetDays.learned(1, streets));
            Problem today = StreetDays.day(99, streets);
            assertThat(ChallengeScore.direction(
                            today.driverRoute(),
                            Solver.solve(METHOD, today, run).plan().routes().get(0)))
                    .isPositive();
            assertThat(Solver.solve(METHOD, today, run.with(new Budget(OptionalDouble.empty(), () -> true)))
                            .faults())
                    .isEmpty();
        }
    }

    @Test
    void placesThatNoDriverServedAreNoted() {
        assertThat(METHOD.solve(StreetDays.day(1, 90, 91), RUN).notes())
                .anyMatch(note -> note.contains("No past route"));
    }

    @Test
    void aModelOfPlacesLeavesNamedZonesToTheBuiltInCoefficients() {
        Problem zoned = DrivenRoutes.through(DrivenRoutes.serpentine('A', 10), "here", 1);
        Solution solution = METHOD.solve(zoned, RUN);
        assertThat(solution.plan())
                .isEqualTo(METHOD.solve(zoned, Run.standard()).plan());
        assertThat(solution.notes()).anyMatch(note -> note.contains("learned without zones"));
    }

    @Test
    void routesWithZonesAreStoredByPlaceOnlyOnRequest() {
        DataSet zoned = DrivenRoutes.history(2, seed -> DrivenRoutes.through(List.of("a", "b", "c"), "here", seed));
        assertThat(StreetDays.learned(zoned, Settings.DEFAULTS).places()).isNull();
        assertThat(StreetDays.learned(zoned, Settings.DEFAULTS.with("places", "always"))
                        .places()
                        .routes())
                .hasSize(2);
    }

    @Test
    void aModelFileHoldsCellsOfFiftyMetresAndNoAddresses(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("model.json");
        ModelFile.write(file, METHOD, MODEL);

        assertThat(ModelFile.read(file).model()).isEqualTo(MODEL);
        assertThat(Files.readString(file)).doesNotContain("\"2-0\"", "day0", " 60.0", " 10.0");
        assertThat(new Position(10, 60)
                        .metresTo(new Position(10 + MODEL.places().grid().cell(), 60)))
                .isCloseTo(50, within(0.1));
    }

    @Test
    void damageToAModelEndsInAMessageOrInAModelThatPlans(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("model.json");
        ModelFile.write(file, METHOD, StreetDays.learned(2, 0));
        String whole = Files.readString(file);
        Problem today = StreetDays.day(9, 0);
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            Files.writeString(file, Damage.to(whole, random));
            try {
                Run run = Run.standard().withModel(ModelFile.read(file).model());
                assertThat(Solver.solve(METHOD, today, run).faults()).isEmpty();
            } catch (BadInputException e) {
                assertThat(e).hasMessageContaining("model.json");
            }
        }
    }

    @Test
    void aDistrictThatIsWellKnownStoresNoFurtherRoutes() {
        Problem day = StreetDays.day(1, 0);
        DataSet repeated = DrivenRoutes.history(
                40, copy -> Problem.of("day" + copy, day.stops(), day.travel(), day.surface(), day.unit())
                        .withDriverRoute(day.driverRoute()));
        assertThat(StreetDays.learned(repeated, Settings.DEFAULTS).places().routes())
                .hasSize(30);
    }

    @Test
    void legsAreUnfamiliarAsDriversAvoidThem() {
        TravelMatrix extra = MODEL.unfamiliarity(TODAY);
        int nextStreet = 5 + 2 * StreetDays.STOPS_PER_STREET;

        assertThat(extra.between(5, 6)).isNotNegative().isLessThan(extra.between(6, 5));
        assertThat(extra.between(6, 5)).isLessThan(extra.between(5, nextStreet));
        assertThat(extra.between(Problem.DEPOT, 1)).isLessThan(extra.between(Problem.DEPOT, 40));
        assertThat(extra.between(40, Problem.DEPOT)).isLessThan(extra.between(1, Problem.DEPOT));
        assertThat(MODEL.unfamiliarity(StreetDays.day(1, 90, 91)).between(1, 15))
                .isZero();
    }

    @Test
    void learnedAreasLieAlongTheStreetsAndPointTheUsualWay() {
        LearnedAreas learned = MODEL.areasOf(TODAY);

        assertThat(learned.areas().stream().flatMap(List::stream))
                .containsExactlyInAnyOrderElementsOf(TODAY.customers().boxed().toList());
        assertThat(learned.areas())
                .hasSizeGreaterThan(3)
                .allMatch(area -> Collections.max(area) - Collections.min(area) < 15);
        assertThat(learned.directions()).hasSize(learned.areas().size() - 1).allSatisfy(direction -> {
            assertThat(learned.areas().get(direction.from()).get(0))
                    .isLessThan(learned.areas().get(direction.to()).get(0));
            assertThat(List.of(direction.agreeing(), direction.days())).containsOnly(9);
        });
        assertThat(MODEL.areasOf(StreetDays.day(1, 90, 91))).isEqualTo(LearnedAreas.NONE);
    }

    @Test
    void aModelOfZonesKnowsUnfamiliarLegsToo() {
        IntFunction<Problem> day = seed -> DrivenRoutes.through(List.of("a", "b", "c"), "here", seed);
        Problem today = day.apply(9);
        TravelMatrix extra = StreetDays.learned(DrivenRoutes.history(3, day), Settings.DEFAULTS)
                .unfamiliarity(today);

        assertThat(extra.between(1, 2)).isZero();
        assertThat(extra.between(3, 4)).isZero();
        assertThat(extra.between(3, 7)).isCloseTo(0.75 * today.matrix().between(3, 7), within(1e-9));
    }
}
