package tourlens.ui.fleet;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import tourlens.measure.Unserved;
import tourlens.method.Result;
import tourlens.model.Problem;
import tourlens.ui.plan.Wording;
import tourlens.ui.tasks.BackgroundTasks;
import tourlens.ui.viewmodel.Session;

/** The stops that the current plan leaves out. They are listed at once, and their reasons follow. */
final class UnservedViewModel {

    /** @param reason empty until it is known */
    record Row(int stop, String name, String reason) {}

    private final Session session;
    private final BackgroundTasks.Slot explaining;
    private final ObservableList<Row> rows = FXCollections.observableArrayList();

    UnservedViewModel(Session session) {
        this.session = session;
        this.explaining = session.tasks().slot();
        session.solver().result().subscribe(this::list);
    }

    ObservableList<Row> rows() {
        return rows;
    }

    private void list(Optional<Result> current) {
        Optional<Result> incomplete = current.filter(result -> result.figures().unserved() > 0);
        rows.setAll(incomplete.stream()
                .flatMap(result -> Arrays.stream(Unserved.stops(result.problem(), result.plan()))
                        .mapToObj(stop -> new Row(stop, Wording.stop(result.problem(), stop), "")))
                .toList());
        // Finding reasons cannot be interrupted, so during a drag only one search for them runs at a time.
        if (!explaining.busy().get()) {
            incomplete.ifPresent(this::explain);
        }
    }

    private void explain(Result result) {
        explaining.runQuietly(
                task -> result.unserved().stream()
                        .map(each -> row(result.problem(), each))
                        .toList(),
                explained -> {
                    Optional<Result> current = session.solver().result().get();
                    if (current.equals(Optional.of(result))) {
                        rows.setAll(explained);
                    } else {
                        list(current);
                    }
                });
    }

    private static Row row(Problem problem, Unserved unserved) {
        String reason = unserved.explanation();
        return new Row(
                unserved.stop(),
                Wording.stop(problem, unserved.stop()),
                reason.substring(0, 1).toUpperCase(Locale.ROOT) + reason.substring(1) + ".");
    }
}
