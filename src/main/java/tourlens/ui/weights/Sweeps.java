package tourlens.ui.weights;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.util.Duration;
import tourlens.method.Method;
import tourlens.method.Parameter;
import tourlens.method.Result;
import tourlens.model.Problem;
import tourlens.study.Recipe;
import tourlens.ui.state.Activities;
import tourlens.ui.state.Figure;
import tourlens.ui.state.Session;
import tourlens.ui.state.Solving;

/** For each slider of a fast method, the tours along it while the others stay put. Worked out when nothing else is. */
final class Sweeps {
    private static final int PROBES = 41;

    private final Session session;
    private final Activities.Slot slot;
    private final ObjectProperty<Map<String, List<Probe>>> byParameter = new SimpleObjectProperty<>(Map.of());
    private final BooleanProperty current = new SimpleBooleanProperty();

    private final PauseTransition settling = new PauseTransition(Duration.millis(700));
    private boolean seen;

    Sweeps(Session session) {
        this.session = session;
        this.slot = session.activities().slot();
        settling.setOnFinished(event -> {
            seen = true;
            sweep();
        });
        Solving solving = session.solving();
        solving.solve().subscribe((before, now) -> sweep());
        solving.ghost().subscribe((before, now) -> sweep());
        solving.recipe().subscribe((before, now) -> outdate(!before.method().equals(now.method())));
        session.input().problem().subscribe((before, now) -> outdate(true));
    }

    ReadOnlyObjectProperty<Map<String, List<Probe>>> byParameter() {
        return byParameter;
    }

    /** False while the strips are those of earlier settings. */
    ReadOnlyBooleanProperty current() {
        return current;
    }

    /** Until a moment after a strip has been painted, the window is still starting and needs the processor itself. */
    void noteSeen() {
        if (!seen && settling.getStatus() == Animation.Status.STOPPED) {
            settling.play();
        }
    }

    private void outdate(boolean forget) {
        slot.cancel();
        current.set(false);
        if (forget) {
            byParameter.set(Map.of());
        }
    }

    private void sweep() {
        Solving solving = session.solving();
        Recipe recipe = solving.recipe().get();
        Result result = solving.solve().get().result();
        boolean settled = solving.ghost().get().isEmpty()
                && solving.solve().get().recipe().equals(recipe);
        if (result == null
                || !seen
                || !settled
                || current.get()
                || !recipe.method().traits().contains(Method.Trait.FAST)) {
            return;
        }
        Problem problem = session.input().problem().get();
        List<Parameter.Range> ranges = Probe.ranges(recipe.method().parameters(problem, recipe.model()));
        Figure figure = Figure.leading(result);
        slot.runQuietly(
                activity -> ranges.stream()
                        .collect(Collectors.toMap(Parameter::name, range -> Arrays.stream(Probe.along(range, PROBES))
                                .mapToObj(value -> Probe.of(
                                        recipe.with(recipe.settings().with(range, value)), problem, figure, activity))
                                .toList())),
                strips -> {
                    byParameter.set(strips);
                    current.set(true);
                });
    }
}
