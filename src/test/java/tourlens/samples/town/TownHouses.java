package tourlens.samples.town;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.locationtech.jts.linearref.LengthIndexedLine;
import tourlens.samples.town.TownPlan.District;
import tourlens.samples.town.TownPlan.Road;

/** Lines the streets with numbered houses, the odd ones on the left. */
final class TownHouses {
    record House(String street, int number, District district, Polygon outline) {
        Coordinate centre() {
            return outline.getCentroid().getCoordinate();
        }
    }

    private final Random random;
    private final List<PreparedGeometry> quarters;
    private final Quadtree taken = new Quadtree();
    private final List<House> houses = new ArrayList<>();

    private TownHouses(List<Geometry> quarters, Random random) {
        this.random = random;
        this.quarters = quarters.stream().map(PreparedGeometryFactory::prepare).toList();
    }

    static List<House> along(List<TownStreets.Piece> pieces, List<Geometry> quarters, Random random) {
        TownHouses town = new TownHouses(quarters, random);
        pieces.forEach(piece -> town.take(piece.line().buffer(setback(piece.road()) - 1.5, 2)));
        TownPlan.GREENS.forEach(green -> town.take(green.shape()));
        Map<Road, Integer> plots = new HashMap<>();
        for (TownStreets.Piece piece : pieces) {
            plots.put(piece.road(), town.build(piece, plots.getOrDefault(piece.road(), 0)));
        }
        return town.houses;
    }

    private static double setback(Road road) {
        return road.highway().equals("residential") ? 10 : 15;
    }

    /** Returns how many plots the road has on each side so far. */
    private int build(TownStreets.Piece piece, int plotsBefore) {
        LengthIndexedLine line = new LengthIndexedLine(piece.line());
        District district = TownPlan.districtAt(piece.line().getCentroid().getCoordinate());
        double usable = piece.line().getLength() - 22;
        int plots = (int) Math.round(usable / (district.terraced() ? 23 : 27));
        int number = plotsBefore;
        for (int plot = 0; plot < plots; plot++) {
            int before = houses.size();
            for (int side : new int[] {1, -1}) {
                double gap = district.terraced() ? 0.8 : 3 + 3 * random.nextDouble();
                double from = 11 + usable * plot / plots + gap;
                double to = 11 + usable * (plot + 1) / plots - gap;
                double front = side * (setback(piece.road()) + (district.terraced() ? 0 : 3 * random.nextDouble()));
                double back = front + side * (13 + (district.terraced() ? 10 : 5) * random.nextDouble());
                Polygon outline = TownPlan.SHAPES.createPolygon(new Coordinate[] {
                    line.extractPoint(from, front),
                    line.extractPoint(to, front),
                    line.extractPoint(to, back),
                    line.extractPoint(from, back),
                    line.extractPoint(from, front)
                });
                if (isFree(outline)) {
                    take(outline);
                    houses.add(new House(piece.road().name(), 2 * number + (side > 0 ? 1 : 2), district, outline));
                }
            }
            number += houses.size() > before ? 1 : 0;
        }
        return number;
    }

    private boolean isFree(Polygon outline) {
        List<?> near = taken.query(outline.getEnvelopeInternal());
        return quarters.stream().anyMatch(quarter -> quarter.intersects(outline))
                && near.stream().noneMatch(other -> ((PreparedGeometry) other).intersects(outline));
    }

    private void take(Geometry shape) {
        taken.insert(shape.getEnvelopeInternal(), PreparedGeometryFactory.prepare(shape));
    }
}
