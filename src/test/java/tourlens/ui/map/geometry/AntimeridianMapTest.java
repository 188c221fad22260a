package tourlens.ui.map.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import tourlens.io.Inputs;
import tourlens.ui.map.base.Tile;

class AntimeridianMapTest {
    private final StopPositions positions =
            new StopPositions(Inputs.open(Path.of("src/test/resources/tourlens/cases/antimeridian.csv"))
                    .load("antimeridian"));

    @Test
    void stopsOnBothSidesMakeALocalMap() {
        Envelope box = positions.everything();
        double worldWidth = Math.scalb((double) Mercator.TILE_PIXELS, Mercator.DEEPEST_ZOOM);

        assertThat(360 * box.getWidth() / worldWidth).isBetween(0.049, 0.051);
        assertThat(positions.lengthBetween(positions.of(0), positions.of(1))).isBetween(3300.0, 3450.0);
    }

    @Test
    void tilesComeFromBothEndsOfTheWorld() {
        List<Tile> tiles = Tile.covering(Viewport.fitting(positions.everything(), 800, 600));
        int columns = 1 << tiles.get(0).zoom();

        assertThat(tiles.stream().map(Tile::serverColumn))
                .contains(0, columns - 1)
                .allMatch(column -> column >= 0 && column < columns);
    }
}
