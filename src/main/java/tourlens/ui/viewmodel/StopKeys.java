package tourlens.ui.viewmodel;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.value.ObservableValue;
import tourlens.model.Problem;
import tourlens.ui.plan.PlanMoves;

/** Walks the selection along the tour and moves the selected stop, as the pointer does on the map. */
public record StopKeys(Session session) {
    public ObservableValue<Boolean> nothingToMove() {
        return Bindings.createBooleanBinding(
                () -> selected().get() <= Problem.DEPOT
                        || session.solver().result().get().isEmpty(),
                selected(),
                session.solver().result());
    }

    public void selectNeighbour(int by) {
        List<Integer> order = session.player()
                .outcome()
                .get()
                .plan()
                .stops()
                .filter(stop -> session.player().outcome().get().vehicleOf(stop) >= 0)
                .boxed()
                .toList();
        if (!order.isEmpty()) {
            int at = order.indexOf(selected().get());
            selected().set(order.get(at < 0 ? 0 : Math.floorMod(at + by, order.size())));
        }
    }

    /** Earlier for −1, later for 1. */
    public void nudge(boolean wholeZone, int direction) {
        session.solver()
                .edit(PlanMoves.nudge(
                        session.player().outcome().get(), selected().get(), wholeZone, direction));
    }

    private IntegerProperty selected() {
        return session.selection().selected();
    }
}
