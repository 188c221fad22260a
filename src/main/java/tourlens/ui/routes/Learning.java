package tourlens.ui.routes;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import tourlens.method.Learner;
import tourlens.method.Method;
import tourlens.method.Table;
import tourlens.study.Job;
import tourlens.study.Recipe;
import tourlens.study.Training;
import tourlens.ui.state.Activities;
import tourlens.ui.state.Input;
import tourlens.ui.state.Session;

/** Learns a model for the current method from the open data set, and then solves by it. */
public final class Learning {
    private final Session session;
    private final Activities.Slot slot;
    private final ObjectProperty<List<Learner.Trial>> trials = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<List<Table>> tables = new SimpleObjectProperty<>(List.of());

    public Learning(Session session) {
        this.session = session;
        this.slot = session.activities().slot();
    }

    ReadOnlyObjectProperty<List<Learner.Trial>> trials() {
        return trials;
    }

    ReadOnlyObjectProperty<List<Table>> tables() {
        return tables;
    }

    ReadOnlyBooleanProperty busy() {
        return slot.busy();
    }

    public ObservableValue<Boolean> impossible() {
        return session.solving()
                .recipe()
                .map(recipe -> recipe.method().learner().isEmpty());
    }

    public void start() {
        Recipe recipe = session.solving().recipe().get();
        Method method = recipe.method();
        Optional<Input.Opened> opened = session.input().opened().get();
        if (opened.isEmpty() || method.learner().isEmpty()) {
            return;
        }
        trials.set(List.of());
        tables.set(List.of());
        List<Learner.Trial> heard = new CopyOnWriteArrayList<>();
        String title = "Learning for " + method.name();
        slot.run(
                title,
                activity -> {
                    Job job = recipe.job(activity::shouldStop).withoutTimeLimit();
                    Learner.Learned learned =
                            Training.learn(method, opened.get().data(), job, trial -> {
                                heard.add(trial);
                                activity.inform(title, trial.done());
                                activity.show(() -> trials.set(List.copyOf(heard)));
                            });
                    activity.checkpoint();
                    return learned;
                },
                learned -> {
                    trials.set(List.copyOf(heard));
                    tables.set(learned.tables());
                    session.solving().use(method, learned.model());
                    session.notices()
                            .tell(
                                    "The model is in use. It has seen this data set's routes, so their scores flatter it.");
                });
    }
}
