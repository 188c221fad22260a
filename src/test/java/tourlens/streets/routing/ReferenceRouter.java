package tourlens.streets.routing;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.json.Statement;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.exceptions.ConnectionNotFoundException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import tourlens.io.basemap.FeatureKind;
import tourlens.io.basemap.MapFeatures;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Progress;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TravelMatrix;
import tourlens.model.Unit;
import tourlens.streets.map.MapImport;

/** GraphHopper's own one-to-one routing on the same streets, to check ours against. */
public final class ReferenceRouter {
    /** For entering a destination-only street: so much that no way does it without need. */
    private static final int PENALTY = 100_000;

    /** A leg between two stops, with the gaps to their streets. */
    public record Leg(double seconds, double metres) {}

    private final StreetGraph graph;

    public ReferenceRouter(StreetNetwork network) {
        graph = network.graph();
    }

    /** Empty if GraphHopper finds no way. */
    public Optional<Leg> between(Position from, Position to) {
        Snap start = new Snapper(graph).snap(from, null).orElseThrow();
        Snap end = new Snapper(graph).snap(to, null).orElseThrow();
        // GraphHopper refuses a point on a bend that lies beyond its outermost junctions.
        Stream.of(start, end).forEach(snap -> graph.hopper()
                .getBaseGraph()
                .getBounds()
                .update(snap.point().y(), snap.point().x()));
        GHRequest request = new GHRequest(
                        start.point().y(),
                        start.point().x(),
                        end.point().y(),
                        end.point().x())
                .setProfile(graph.profile().word());
        request.getHints().putObject("instructions", false);
        if (graph.profile() == TravelProfile.VAN) {
            CustomModel model = new CustomModel();
            Stream.of("DESTINATION", "DELIVERY", "CUSTOMERS")
                    .forEach(access -> model.addToTurnPenalty(Statement.If(
                            "prev_road_access == YES && road_access == " + access, Statement.Op.ADD, "" + PENALTY)));
            request.setCustomModel(model);
        }
        GHResponse response = graph.hopper().route(request);
        if (response.hasErrors() && !(response.getErrors().get(0) instanceof ConnectionNotFoundException)) {
            throw new IllegalStateException(response.getErrors().get(0));
        }
        double gaps = start.metres() + end.metres();
        // The weight, since GraphHopper's time leaves out the U-turns.
        return response.hasErrors()
                ? Optional.empty()
                : Optional.of(new Leg(
                        response.getBest().getRouteWeight() % PENALTY
                                + graph.profile().offStreetSeconds(gaps),
                        response.getBest().getDistance() + gaps));
    }

    /** Places beside the streets, all over the extract. */
    public static List<Position> scattered(Path extract, int count, long seed) {
        MapFeatures map = MapImport.of(extract, Progress.IGNORED);
        List<Position> points = Stream.of(FeatureKind.STREET, FeatureKind.SECONDARY_ROAD, FeatureKind.PRIMARY_ROAD)
                .flatMap(kind -> map.within(kind, new Envelope(-180, 180, -90, 90)).stream())
                .flatMap(street -> street.parts().get(0).stream())
                .sorted(Comparator.comparing(Position::x).thenComparing(Position::y))
                .toList();
        Random random = new Random(seed);
        return Stream.generate(() -> points.get(random.nextInt(points.size())))
                .map(point -> new Position(
                        point.x() + 1e-4 * random.nextGaussian(), point.y() + 1e-4 * random.nextGaussian()))
                .limit(count)
                .toList();
    }

    public static Problem visiting(List<Position> places) {
        List<Stop> stops = IntStream.range(0, places.size())
                .mapToObj(stop -> Stop.at("s" + stop, places.get(stop)))
                .toList();
        return Problem.of("day", stops, TravelMatrix.estimated(places), Surface.EARTH, Unit.SECONDS);
    }
}
