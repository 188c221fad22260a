package tourlens.traffic.auxiliary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tourlens.method.Budget;
import tourlens.method.Learner;
import tourlens.method.Mark;
import tourlens.method.Method;
import tourlens.method.Model;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.method.Step;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.model.Unit;
import tourlens.study.Catalogue;
import tourlens.study.Solver;
import tourlens.traffic.Days;
import tourlens.traffic.times.PlaneProjection;
import tourlens.traffic.times.TrafficConditions;

class LearningTest {
    private static final Method METHOD = Catalogue.named("traffic-learned");
    private static final Learner LEARNER = METHOD.learner().orElseThrow();
    private static final Problem CITY = TrafficConditions.apply(Days.fixed(7, 30), true, Settings.DEFAULTS);

    /** The depot and eight of the city's places. */
    private static Problem day(int number, boolean coordinates) {
        int[] places = IntStream.concat(
                        IntStream.of(0),
                        new SplittableRandom(number).ints(1, 30).distinct().limit(8))
                .toArray();
        List<Stop> stops = Arrays.stream(places)
                .mapToObj(CITY::stop)
                .map(stop -> coordinates ? stop : Stop.at(stop.id(), null))
                .toList();
        TravelMatrix times = TravelMatrix.of(places.length, TravelTimes.Origin.GIVEN, (from, to) -> CITY.matrix()
                .between(places[from], places[to]));
        return Problem.of("day" + number, stops, times, coordinates ? Surface.PLANE : Surface.NONE, Unit.SECONDS)
                .withDeparture(CITY.departure());
    }

    private static DataSet history(int days, boolean coordinates) {
        return DataSet.of(
                IntStream.range(0, days)
                        .mapToObj(number -> day(number, coordinates))
                        .toList(),
                List.of());
    }

    @Test
    void learnsZonesThatCarryOverToANewDayWithOrWithoutCoordinates() throws Exception {
        for (boolean coordinates : new boolean[] {true, false}) {
            List<Learner.Trial> trials = new ArrayList<>();
            Learner.Learned learned = LEARNER.learn(history(30, coordinates), Run.standard(), trials::add);
            ObjectMapper json = new ObjectMapper();
            Model stored = json.readValue(json.writeValueAsString(learned.model()), LEARNER.modelType());
            List<Step> steps = new ArrayList<>();
            Run run = Run.standard().withModel(stored).with(step -> steps.add(step.get()));
            Result result = Solver.solve(METHOD, day(99, coordinates), run);

            assertThat(stored).isEqualTo(learned.model());
            assertThat(trials.stream().map(Learner.Trial::done).toList())
                    .isSorted()
                    .endsWith(1.0);
            assertThat(learned.tables().get(0).rows().get(0)).containsExactly("Solved exactly", "30");
            assertThat(result.faults()).isEmpty();
            assertThat(result.solution().notes()).isEmpty();
            assertThat(result.solution().marks())
                    .filteredOn(Mark.ArrivalRange.class::isInstance)
                    .hasSize(8);
            assertThat(Objects.requireNonNull(steps.get(0).zones()).zones()).hasSizeGreaterThan(1);
        }
    }

    @Test
    void theModelDoesNotDependOnTheThreads() {
        DataSet history = history(12, false);

        assertThat(LEARNER.learn(history, Run.standard().withThreads(3), trial -> {})
                        .model())
                .isEqualTo(LEARNER.learn(history, Run.standard(), trial -> {}).model());
    }

    @Test
    void holdsOutEnoughOfAShortHistoryToMeasureItsErrors() {
        assertThat(LEARNER.learn(history(10, true), Run.standard(), trial -> {})
                        .tables()
                        .get(0)
                        .title())
                .contains("3 are held out");
    }

    @Test
    void skipsAndCountsFaultyDays() {
        DataSet history = history(12, true).map(day -> {
            if (day.id().equals("day3")) {
                throw new BadInputException("Faulty.");
            }
            return day;
        });

        assertThat(LEARNER.learn(history, Run.standard(), trial -> {})
                        .tables()
                        .get(0)
                        .rows()
                        .get(2))
                .endsWith("1");
    }

    @Test
    void refusesTooShortAHistoryAndStopsWhenAsked() {
        Run stopped = Run.standard().with(new Budget(OptionalDouble.empty(), () -> true));

        assertThatThrownBy(() -> LEARNER.learn(history(9, true), Run.standard(), trial -> {}))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("at least 10");
        assertThatThrownBy(() -> LEARNER.learn(history(12, true), stopped, trial -> {}))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void saysSoWhenItHasNoModelOrOneOfAnotherPlace() {
        Model model =
                LEARNER.learn(history(10, true), Run.standard(), trial -> {}).model();

        assertThat(Solver.solve(METHOD, day(1, true), Run.standard()).solution().notes())
                .singleElement()
                .asString()
                .startsWith("No model was given");
        assertThat(Solver.solve(METHOD, day(1, false), Run.standard().withModel(model))
                        .solution()
                        .notes())
                .singleElement()
                .asString()
                .startsWith("The model cannot place");
    }

    @Test
    void warnsOfAModelOfAnotherAreaEvenIfTheIdsAreTheSame() {
        Problem sameIds = day(1, false);
        Problem larger = sameIds.withTravel(TravelMatrix.of(
                sameIds.size(),
                TravelTimes.Origin.GIVEN,
                (from, to) -> 4 * sameIds.matrix().between(from, to)));
        Problem moved = Days.withStops(day(1, true), stop -> {
            Position place = Objects.requireNonNull(stop.position());
            return Stop.at(stop.id(), new Position(place.x() + 1000, place.y()));
        });
        for (Problem elsewhere : List.of(larger, moved)) {
            DataSet history = history(10, PlaneProjection.hasCoordinates(elsewhere));
            Model model = LEARNER.learn(history, Run.standard(), trial -> {}).model();

            assertThat(Solver.solve(METHOD, elsewhere, Run.standard().withModel(model))
                            .solution()
                            .notes())
                    .singleElement()
                    .asString()
                    .contains("another area");
        }
    }

    @Test
    void theDepotIsSampledAtItsDepartureEvenBetweenTwoMomentsOfTheGrid() {
        Problem day = Days.curved(1, 6).withDeparture(7 * Days.HOUR + 100);

        List<Mark> marks = Solver.solve(METHOD, day, Run.standard()).solution().marks();

        assertThat(marks.stream().filter(Mark.Speed.class::isInstance).map(step -> ((Mark.Speed) step).from()))
                .first()
                .isEqualTo(day.departure());
    }

    @Test
    void saysSoWhenTheCapOnLegsLowersTheSamples() {
        Run stopped = Run.standard().with(new Budget(OptionalDouble.empty(), () -> true));

        assertThat(Solver.solve(METHOD, Days.fixed(1, 250), stopped).solution().notes())
                .anyMatch(note -> note.startsWith("Each stop got at most 7 samples, not 10"));
        assertThat(Solver.solve(METHOD, Days.fixed(1, 50), stopped).solution().notes())
                .noneMatch(note -> note.startsWith("Each stop got"));
    }

    @Test
    void eachZonesCentreIsTheMeanOfAllItsTrainingCustomers() {
        // Four far-apart places, each with hundreds of customers a day: 5,600 in the seven training days.
        List<TrainingDay> days =
                IntStream.range(0, 10).mapToObj(LearningTest::crowdedDay).toList();
        Territory plane = new Territory(List.of(), 1, Map.of());
        AtomicBoolean hasFit = new AtomicBoolean();
        Run firstFitOnly = Run.standard().with(new Budget(OptionalDouble.empty(), hasFit::get));

        Territory zones = ArrivalLearner.tryZoneCounts(plane, days, firstFitOnly, trial -> hasFit.set(true))
                .get(0)
                .territory();

        double meanOfTrainingDays = IntStream.of(0, 1, 3, 4, 6, 7, 9).average().orElseThrow();
        assertThat(zones.centres()).hasSize(4).allSatisfy(centre -> assertThat(centre.y())
                .isCloseTo(meanOfTrainingDays, within(1e-9)));
    }

    private static TrainingDay crowdedDay(int number) {
        List<Stop> stops = IntStream.rangeClosed(0, 800)
                .mapToObj(stop -> Stop.at("s" + stop, new Position(1000 * (stop % 4), number)))
                .toList();
        TravelMatrix times = TravelMatrix.of(stops.size(), TravelTimes.Origin.GIVEN, (from, to) -> 1);
        return new TrainingDay(
                Problem.of("day" + number, stops, times, Surface.PLANE, Unit.SECONDS),
                Collections.nCopies(800, 60.0),
                false);
    }

    @Test
    void theNetworkLearnsACurvedRelationDespiteMissingTargets() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] inputs = Stream.generate(() -> random.doubles(2, 0, 10).toArray())
                .limit(300)
                .toArray(double[][]::new);
        double[][] targets = Arrays.stream(inputs)
                .map(row -> new double[] {
                    1000 + 40 * (row[0] - 5) * (row[0] - 5), random.nextBoolean() ? Double.NaN : 200 * row[1]
                })
                .toArray(double[][]::new);
        Mlp network = new MlpTraining(inputs, targets).fit(0.5, 1);

        assertThat(network.predict(new double[] {5, 2})).containsExactly(new double[] {1000, 400}, within(70.0));
        assertThat(network.predict(new double[] {1, 8})).containsExactly(new double[] {1640, 1600}, within(70.0));
    }
}
