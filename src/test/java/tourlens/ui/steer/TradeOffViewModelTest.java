package tourlens.ui.steer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tourlens.edit.Days;
import tourlens.edit.Edit;
import tourlens.measure.Figures;
import tourlens.method.Result;
import tourlens.model.Problem;
import tourlens.model.StopRules;
import tourlens.model.TimeWindow;
import tourlens.study.Catalogue;
import tourlens.study.Recipe;
import tourlens.study.Source;
import tourlens.ui.viewmodel.DragViewModel;
import tourlens.ui.viewmodel.Session;

class TradeOffViewModelTest {
    @TempDir
    Path folder;

    private Runnable finish;
    private Session session;
    private TradeOffViewModel model;

    /** Finds its plans by random moves, some of which break rules. */
    @BeforeEach
    void moveStopsAtRandom() {
        Problem day = Days.of(4, 10);
        Path file = Days.write(
                day.withStops(day.stops().stream()
                        .map(stop -> stop.withWindow(TimeWindow.ALWAYS)
                                .withDemand(Math.min(15, stop.demand()))
                                .withRules(StopRules.NONE))
                        .toList()),
                folder.resolve("day.xlsx"));
        Deque<Runnable> queue = new ConcurrentLinkedDeque<>();
        session = Session.of(Runnable::run, queue::add, folder.resolve("settings.json"));
        finish = () -> Stream.generate(queue::poll).takeWhile(Objects::nonNull).forEach(Runnable::run);
        model = new TradeOffViewModel(session);
        session.open(
                new Session.Opening(
                        Source.of(file),
                        null,
                        problem -> Recipe.of(Catalogue.bestFor(problem)).withEffort(1, OptionalDouble.of(0.05)),
                        false,
                        () -> {}),
                session.notices()::report);
        finish.run();
        Random random = new Random(1);
        for (int move = 0; move < 150; move++) {
            session.drag()
                    .move(
                            Set.of(1 + random.nextInt(10)),
                            new DragViewModel.Target(random.nextInt(3), DragViewModel.Target.BEST));
            finish.run();
        }
    }

    @Test
    void theFrontIsTheFeasiblePlansThatNoOtherBeats() {
        List<TradeOffViewModel.Found> all = model.found().get();
        List<Figures> feasible = all.stream()
                .map(TradeOffViewModel.Found::result)
                .filter(Result::feasible)
                .map(Result::figures)
                .toList();
        List<Double> unbeaten = feasible.stream()
                .filter(plan -> feasible.stream()
                        .noneMatch(
                                other -> other.cost() < plan.cost() - 1e-6 && other.longestDay() <= plan.longestDay()))
                .map(plan -> Math.rint(100 * plan.cost()))
                .distinct()
                .toList();

        assertThat(feasible).hasSizeLessThan(all.size());
        assertThat(model.front(all))
                .map(plan -> Math.rint(100 * plan.result().figures().cost()))
                .hasSizeGreaterThan(1)
                .containsExactlyInAnyOrderElementsOf(unbeaten);
    }

    @Test
    void aPlanComesBackExactlyAndAnEditClearsTheRest() {
        List<TradeOffViewModel.Found> all = model.found().get();

        model.bringBack(all.get(3));
        finish.run();

        assertThat(session.solver().result().get()).contains(all.get(3).result());
        assertThat(model.found().get()).isEqualTo(all);
        session.edits().apply(List.of(Edit.ofStop("S1", "service", "1")));
        finish.run();
        assertThat(model.found().get()).isNotEmpty().doesNotContainAnyElementsOf(all);
    }
}
