package tourlens.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.model.DataSet;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TravelMatrix;
import tourlens.model.Unit;

/** Made-up days without zones, on which no address repeats: four long streets, each always driven eastwards. */
final class StreetDays {
    static final int STOPS_PER_STREET = 10;

    private static final double DEGREES_PER_METRE = 1 / 111_195.0;

    private StreetDays() {}

    /** The stops are listed in the order driven. Streets are numbered from the south, and are 200 m apart. */
    static Problem day(long seed, int... streets) {
        Random random = new Random(seed);
        List<Stop> stops = new ArrayList<>(List.of(Stop.at("depot", place(600, -1500))));
        for (int street : streets) {
            for (int house = 0; house < STOPS_PER_STREET; house++) {
                double east = 120 * (house + random.nextDouble());
                stops.add(Stop.at(street + "-" + house, place(east, 200 * street + 8 * random.nextGaussian())));
            }
        }
        TravelMatrix times =
                TravelMatrix.estimated(stops.stream().map(Stop::position).toList());
        return Problem.of("day" + seed, stops, times, Surface.EARTH, Unit.SECONDS)
                .withDriverRoute(Route.of(IntStream.range(1, stops.size()).toArray()));
    }

    static DriverModel learned(int days, int... streets) {
        return learned(DrivenRoutes.history(days, seed -> day(seed, streets)), Settings.DEFAULTS);
    }

    static DriverModel learned(DataSet history, Settings settings) {
        return (DriverModel) new DriverLearner()
                .learn(history, Run.standard().with(settings), trial -> {})
                .model();
    }

    private static Position place(double east, double north) {
        return Position.ofLatLng(60 + north * DEGREES_PER_METRE, 10 + 2 * east * DEGREES_PER_METRE);
    }
}
