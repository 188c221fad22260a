package tourlens.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import tourlens.Problems;
import tourlens.PublicData;
import tourlens.io.Inputs;
import tourlens.model.DataSet;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;

class ChallengeScoreTest {
    /** An alignment's cost and its number of edits. */
    private record Edits(double cost, int count) {
        Edits plus(double more, int edits) {
            return new Edits(cost + more, count + edits);
        }
    }

    @Test
    void itMatchesTheOfficialScorer() throws IOException {
        DataSet data = Inputs.open(PublicData.path("amazon/with-matrix"));
        JsonNode proposals = new ObjectMapper()
                .readTree(PublicData.path("amazon/score-check/proposed_sequences.json")
                        .toFile());
        List<String> lines = Files.readAllLines(PublicData.path("amazon/score-check/scores.csv"));

        assertThat(lines.subList(1, lines.size())).hasSize(12).allSatisfy(line -> {
            String[] cells = line.split(",", 2);
            Problem problem = data.load(cells[0]);
            JsonNode positions = proposals.path(cells[0]).path("proposed");
            Route proposed = Route.of(IntStream.range(1, problem.size())
                    .boxed()
                    .sorted(Comparator.comparing(
                            stop -> positions.path(problem.stop(stop).id()).asInt()))
                    .toList());

            assertThat(Figures.of(problem, Plan.of(proposed)).score().orElseThrow())
                    .isCloseTo(Double.parseDouble(cells[1]), within(1e-9));
        });
    }

    @Property(tries = 100, seed = "1")
    void itMatchesTheDefinitionOnShuffledOrders(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 3 + random.nextInt(25);
        TravelMatrix times = Problems.onPlane(seed, size, 0.5).matrix();
        List<Integer> actual = new ArrayList<>(IntStream.range(1, size).boxed().toList());
        Collections.shuffle(actual, random);
        List<Integer> proposed = new ArrayList<>(actual);
        Collections.shuffle(proposed.subList(random.nextInt(size - 1), size - 1), random);

        assertMatchesDefinition(times, actual, proposed);
    }

    @Test
    void whenPairingCostsOverTwoThousandStopsAreSkippedInstead() {
        // Only the drives between consecutive numbers are long, and moving one stop pairs exactly those.
        int size = 220;
        TravelMatrix times =
                TravelMatrix.of(size, TravelTimes.Origin.GIVEN, (from, to) -> to == from + 1 ? 900 : 1 + from * to % 7);
        List<Integer> actual = IntStream.range(1, size).boxed().toList();
        List<Integer> proposed = new ArrayList<>(actual);
        Collections.rotate(proposed, -1);
        Collections.swap(proposed, 50, 120);

        Edits edits = assertMatchesDefinition(times, actual, proposed);
        assertThat(edits.cost()).isGreaterThan(2000);
        assertThat(edits.count()).isEqualTo(4);
    }

    @Test
    void aReversedTourScoresZeroAndOnlyItsDirectionTells() {
        ChallengeScore score = new ChallengeScore(Problems.onPlane(1, 5, 0.5).matrix());

        assertThat(score.of(Route.of(2, 1, 3, 4), Route.of(4, 3, 1, 2))).isZero();
        assertThat(ChallengeScore.direction(Route.of(2, 1, 3, 4), Route.of(4, 3, 1, 2)))
                .isEqualTo(-1);
        assertThat(ChallengeScore.direction(Route.of(2, 1, 3, 4), Route.of(2, 1, 3, 4)))
                .isEqualTo(1);
        assertThat(ChallengeScore.direction(Route.of(1, 2, 3), Route.of(2, 1, 3)))
                .isEqualTo(0.5);
    }

    @Test
    void oneDropOffOrAConstantMatrixScoresZero() {
        double[] constant = new double[25];
        Arrays.fill(constant, 0.1);

        assertThat(new ChallengeScore(Problems.onPlane(1, 2, 0).matrix()).of(Route.of(1), Route.of(1)))
                .isZero();
        assertThat(new ChallengeScore(TravelMatrix.wrapping(5, constant, TravelTimes.Origin.GIVEN))
                        .of(Route.of(1, 2, 3, 4), Route.of(2, 4, 1, 3)))
                .isZero();
    }

    private static Edits assertMatchesDefinition(TravelMatrix times, List<Integer> actual, List<Integer> proposed) {
        int size = times.size();
        double[] cells = IntStream.range(0, size * size)
                .mapToDouble(cell -> times.between(cell / size, cell % size))
                .toArray();
        DoubleSummaryStatistics all = Arrays.stream(cells).summaryStatistics();
        double spread = Math.sqrt(Arrays.stream(cells)
                .map(time -> Math.pow(time - all.getAverage(), 2))
                .average()
                .orElseThrow());
        Edits edits = align(
                closed(actual),
                closed(proposed),
                (from, to) -> (times.between(from, to) - all.getMin()) / spread,
                new HashMap<>());
        int count = actual.size();
        double deviation = 2.0
                / (count * (count - 1))
                * IntStream.range(1, count)
                        .map(index ->
                                Math.abs(actual.indexOf(proposed.get(index)) - actual.indexOf(proposed.get(index - 1)))
                                        - 1)
                        .sum();

        assertThat(new ChallengeScore(times).of(Route.of(actual), Route.of(proposed)))
                .isCloseTo(edits.count() == 0 ? 0 : deviation * edits.cost() / edits.count(), within(1e-9));
        return edits;
    }

    /** Tries all three choices at every point. */
    private static Edits align(List<Integer> a, List<Integer> b, TravelMatrix.Cells cost, Map<Integer, Edits> known) {
        if (a.isEmpty() || b.isEmpty()) {
            return new Edits(1000.0 * (a.size() + b.size()), a.size() + b.size());
        }
        int point = 1000 * a.size() + b.size();
        if (!known.containsKey(point)) {
            List<Integer> restOfA = List.copyOf(a.subList(1, a.size()));
            List<Integer> restOfB = List.copyOf(b.subList(1, b.size()));
            List<Edits> choices = List.of(
                    align(restOfA, restOfB, cost, known)
                            .plus(cost.between(a.get(0), b.get(0)), a.get(0).equals(b.get(0)) ? 0 : 1),
                    align(restOfA, b, cost, known).plus(1000, 1),
                    align(a, restOfB, cost, known).plus(1000, 1));
            known.put(point, Collections.min(choices, Comparator.comparingDouble(Edits::cost)));
        }
        return known.get(point);
    }

    private static List<Integer> closed(List<Integer> dropOffs) {
        return Stream.of(List.of(0), dropOffs, List.of(0)).flatMap(List::stream).toList();
    }
}
