package tourlens.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tourlens.Problems;
import tourlens.method.Result;
import tourlens.method.Settings;
import tourlens.method.Solution;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.RouteSummary;

class BatchTest {
    private static final DataSet DATA = DataSet.of(
            IntStream.range(0, 100)
                    .mapToObj(seed -> Problems.onPlane(seed, 2, 0))
                    .toList(),
            List.of());

    private static Job job(int threads, BooleanSupplier stopSignal) {
        return new Job(Settings.DEFAULTS, null, 1, OptionalDouble.empty(), threads, stopSignal);
    }

    private static Result plain(Problem problem) {
        return Result.judging(problem, "test", Solution.of(Plan.tour(1)), false, 0);
    }

    @Test
    void outcomesKeepTheInputsOrderWhenTheFirstRouteEndsLate() {
        CompletableFuture<Void> overtaken = new CompletableFuture<>();
        List<Batch.Outcome> outcomes = new ArrayList<>();
        try (Batch batch = Batch.start(DATA, job(2, () -> false), (problem, run) -> {
            switch (problem.id()) {
                case "plane-0" -> overtaken.orTimeout(20, TimeUnit.SECONDS).join();
                case "plane-2" -> throw new BadInputException("Faulty.");
                case "plane-3" -> overtaken.complete(null);
                default -> {}
            }
            return plain(problem);
        })) {
            batch.forEachRemaining(outcomes::add);
        }
        assertThat(outcomes)
                .extracting(Batch.Outcome::id)
                .isEqualTo(DATA.routes().stream().map(RouteSummary::id).toList());
        assertThat(outcomes)
                .filteredOn(outcome -> outcome.result() == null)
                .containsExactly(new Batch.Outcome("plane-2", null, "Faulty."));
    }

    @Test
    void runsOnlyALittleAheadOfItsReaderAndEndsOnTheSignal() {
        AtomicInteger begun = new AtomicInteger();
        AtomicBoolean stop = new AtomicBoolean();
        try (Batch batch = Batch.start(DATA, job(2, stop::get), (problem, run) -> {
            begun.incrementAndGet();
            return plain(problem);
        })) {
            for (int read = 1; read <= 50; read++) {
                batch.next();
                assertThat(begun.get()).isBetween(read, read + 8);
            }
            stop.set(true);
            assertThat(batch.hasNext()).isFalse();
        }
    }

    @Test
    void aDefectIsNotTakenForBadInput() {
        try (Batch batch = Batch.start(DATA, job(2, () -> false), (problem, run) -> {
            throw new IllegalStateException("defect");
        })) {
            assertThatThrownBy(batch::next)
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessage("defect");
        }
    }
}
