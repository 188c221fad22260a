package tourlens.ui.map.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tourlens.model.Position;
import tourlens.ui.map.base.Tile;
import tourlens.ui.map.layers.CollisionIndex;

class ViewportTest {
    private static final Viewport VIEW = new Viewport(new Point(1000, 2000), 0.5, 800, 600);

    @Test
    void zoomingKeepsThePlaceUnderTheCursor() {
        Point cursor = new Point(120, 470);

        assertThat(VIEW.zoomed(3, cursor).toScreen(VIEW.toMap(cursor)).distanceTo(cursor))
                .isLessThan(1e-9);
        assertThat(VIEW.zoomed(3, cursor).scale()).isEqualTo(1.5);
    }

    @Test
    void clippingKeepsExactlyThePointsThatAreOnScreen() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            Point from = new Point(random.nextDouble(-900, 1700), random.nextDouble(-900, 1500));
            Point to = new Point(random.nextDouble(-900, 1700), random.nextDouble(-900, 1500));
            List<Point> part = VIEW.clip(from, to, 0);
            for (int i = 0; i <= 50; i++) {
                Point point = from.towards(to, i / 50.0);
                assertThat(!part.isEmpty() && point.distanceTo(part.get(0), part.get(1)) < 1e-6)
                        .isEqualTo(VIEW.shows(point, 0));
            }
        }
    }

    @Test
    void aPlaceLiesOnTheTileThatTheUsualFormulaGives() {
        Point place = Mercator.project(Position.ofLatLng(48.8584, 2.2945));

        assertThat(Tile.covering(new Viewport(place, 1.0 / 16, 1, 1))).containsExactly(new Tile(15, 16592, 11272));
    }

    @Test
    void claimedLabelsNeverOverlap() {
        CollisionIndex occupied = new CollisionIndex(VIEW);
        Random random = new Random(2);
        List<Point> placed = Stream.generate(() -> new Point(random.nextDouble(800), random.nextDouble(600)))
                .limit(3000)
                .filter(at -> occupied.tryOccupy(at, 40, 12))
                .toList();

        assertThat(placed).hasSizeGreaterThan(200);
        for (Point one : placed) {
            assertThat(placed.stream()
                            .filter(other -> Math.abs(one.x() - other.x()) < 40 && Math.abs(one.y() - other.y()) < 12))
                    .containsExactly(one);
        }
    }
}
