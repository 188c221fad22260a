package tourlens.driver;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tourlens.method.Budget;

/** The choices that one past driver made, as they look from a history that lacks that driver's route. */
final class Lesson {
    // Readings with a smaller share of the route are not worth their memory.
    private static final double LEAST_SHARE = 0.05;

    private final int[] order;
    private final Walk.Ground ground;
    private final Readings readings;
    // The same without any history, or travel would seem not to matter wherever history is decisive.
    private final Readings asStranger;

    Lesson(PastRoute route, Map<String, StationHistory> stations) {
        ZoneMap map = route.map();
        Experience experience = new Experience(map, stations, route.station(), route.history());
        order = route.order().stream().mapToInt(Integer::intValue).toArray();
        ground = new Walk.Ground(map, experience);
        readings = Readings.of(map, experience, Feature.AS_LEARNED, Budget.ofWork());
        asStranger = Readings.measured(readings.all(), map, Experience.none(map));
    }

    /**
     * Which reading the driver had in mind is unknown, so the route is shared among them.
     *
     * @param model says what each one's share is; without one, the closest has it all
     */
    void addChoices(@Nullable DriverModel model, List<Logit.Choice> ofReading, List<Logit.Choice> ofStep) {
        double[] shares = new double[readings.all().size()];
        if (model == null) {
            shares[readings.closestTo(order)] = 1;
        } else {
            shares = new Forecast(ground, readings, model, Feature.AS_LEARNED).readingsBehind(order);
        }
        for (int index = 0; index < shares.length; index++) {
            if (shares[index] >= LEAST_SHARE) {
                ofReading.add(new Logit.Choice(shares.length, index, shares[index], readings.features()::get));
                ofReading.add(new Logit.Choice(shares.length, index, shares[index], asStranger.features()::get));
                addSteps(readings.all().get(index), shares[index], ofStep);
            }
        }
    }

    private void addSteps(Reading reading, double share, List<Logit.Choice> choices) {
        Walk walk = new Walk(ground, reading);
        for (int index = 0; index + 1 < order.length; index++) {
            int taken = walk.optionFor(order[index]);
            choices.add(new Logit.Choice(walk.options(), taken, share, walk::measure));
            walk.take(taken);
        }
    }
}
