package tourlens.io.tsplib;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import tourlens.model.BadInputException;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;

class TsplibPropertiesTest {
    private static final List<String> SCRAPS = List.of(
            "",
            "\n",
            ":",
            " ",
            "-1",
            "0",
            "7",
            "1e400",
            "2.5",
            "x",
            "EOF",
            "4000000000",
            "DEPOT_SECTION\n",
            "TYPE:",
            "é");

    @Property(seed = "1", tries = 300)
    void everyLayoutReadsBackWhereverItsLinesBreak(
            @ForAll WeightFormat layout, @ForAll @IntRange(min = 1, max = 9) int size, @ForAll long seed) {
        Random random = new Random(seed);
        double[] drawn = random.ints((long) size * size, 0, 4000)
                .mapToDouble(quarters -> quarters / 4.0)
                .toArray();
        TravelMatrix weights = TravelMatrix.of(
                size,
                TravelTimes.Origin.GIVEN,
                (from, to) ->
                        drawn[layout == WeightFormat.FULL_MATRIX || from < to ? from * size + to : to * size + from]);
        StringBuilder text =
                new StringBuilder("DIMENSION: " + size + "\nEDGE_WEIGHT_FORMAT: " + layout + "\nEDGE_WEIGHT_SECTION\n");
        String name = layout.name();
        for (int outer = 0; outer < size; outer++) {
            for (int inner = 0; inner < size; inner++) {
                int row = name.endsWith("COL") ? inner : outer;
                int column = name.endsWith("COL") ? outer : inner;
                String part = row == column ? "DIAG" : row < column ? "UPPER" : "LOWER";
                if (layout == WeightFormat.FULL_MATRIX || name.contains(part)) {
                    text.append(row == column ? -1 : weights.between(row, column));
                    text.append(random.nextBoolean() ? " " : "\n");
                }
            }
        }
        assertThat(parse(text.toString()).matrix()).usingRecursiveComparison().isEqualTo(weights);
    }

    @Property(seed = "2", tries = 3000)
    void aDamagedFileIsSoundOrRefusedWithItsLine(@ForAll boolean fleet, @ForAll @IntRange(max = 1_000_000) int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        StringBuilder text = new StringBuilder(fleet ? TsplibFormatTest.FLEET : TsplibFormatTest.PLANE);
        for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
            int start = random.nextInt(text.length() + 1);
            text.replace(
                    start, start + random.nextInt(1 << random.nextInt(7)), SCRAPS.get(random.nextInt(SCRAPS.size())));
        }
        try {
            Problem problem = parse(text.toString());
            assertThat(problem.stops()).extracting(Stop::id).doesNotHaveDuplicates();
            assertThat(problem.matrix().between(0, problem.size() - 1))
                    .isFinite()
                    .isNotNegative();
        } catch (BadInputException e) {
            assertThat(e).hasMessageMatching("file, line \\d+: .+\\.");
        }
    }

    private static Problem parse(String text) {
        return new Instance(Contents.read(new Cursor(Path.of("file"), text))).problem();
    }
}
