package tourlens.driver;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tourlens.driver.logit.Feature;
import tourlens.driver.logit.Logit;
import tourlens.driver.planned.PlannedOrder;
import tourlens.driver.planned.PlannedOrders;
import tourlens.driver.planned.RouteZones;
import tourlens.driver.planned.StationHistory;
import tourlens.driver.planned.ZoneHistory;
import tourlens.method.Budget;

/** The choices that one past driver made, as they look from a history that lacks that driver's route. */
final class TrainingExample {
    // Planned orders with a smaller share of the route are dropped, to save memory.
    private static final double LEAST_SHARE = 0.05;

    private final int[] order;
    private final ChoiceState.Context context;
    private final PlannedOrders candidates;
    // The same without any history, or travel would seem not to matter wherever history is decisive.
    private final PlannedOrders withoutHistory;

    TrainingExample(PastRoute route, Map<String, StationHistory> stations) {
        RouteZones map = route.map();
        ZoneHistory history = new ZoneHistory(map, stations, route.station(), route.history());
        order = route.order().stream().mapToInt(Integer::intValue).toArray();
        context = new ChoiceState.Context(map, history);
        candidates = PlannedOrders.of(map, history, Feature.AS_LEARNED, Budget.ofWork());
        withoutHistory = PlannedOrders.measured(candidates.all(), map, ZoneHistory.none(map));
    }

    /**
     * Which planned order the driver followed is unknown, so the route is shared among them.
     *
     * @param model says what each one's share is; without one, the closest has it all
     */
    void addChoices(@Nullable DriverModel model, List<Logit.Choice> ofPlannedOrder, List<Logit.Choice> ofStep) {
        double[] shares = new double[candidates.all().size()];
        if (model == null) {
            shares[candidates.closestTo(order)] = 1;
        } else {
            shares = new OrderDistribution(context, candidates, model, Feature.AS_LEARNED).posterior(order);
        }
        for (int index = 0; index < shares.length; index++) {
            if (shares[index] >= LEAST_SHARE) {
                ofPlannedOrder.add(new Logit.Choice(shares.length, index, shares[index], candidates.features()::get));
                ofPlannedOrder.add(
                        new Logit.Choice(shares.length, index, shares[index], withoutHistory.features()::get));
                addSteps(candidates.all().get(index), shares[index], ofStep);
            }
        }
    }

    private void addSteps(PlannedOrder planned, double share, List<Logit.Choice> choices) {
        ChoiceState state = new ChoiceState(context, planned);
        for (int index = 0; index + 1 < order.length; index++) {
            int taken = state.optionFor(order[index]);
            choices.add(new Logit.Choice(state.options(), taken, share, state::measure));
            state.take(taken);
        }
    }
}
