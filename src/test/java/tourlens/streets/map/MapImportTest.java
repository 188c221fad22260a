package tourlens.streets.map;

import static org.assertj.core.api.Assertions.assertThat;
import static tourlens.streets.TinyTown.at;

import java.awt.geom.Path2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;
import tourlens.TemporaryHome;
import tourlens.io.basemap.FeatureKind;
import tourlens.io.basemap.MapFeatures;
import tourlens.model.Position;
import tourlens.model.Progress;
import tourlens.streets.TinyTown;

@ExtendWith(TemporaryHome.class)
class MapImportTest {
    private static final Envelope EVERYWHERE = new Envelope(-180, 180, -90, 90);

    @TempDir
    Path folder;

    private MapFeatures imported(TinyTown town) throws IOException {
        return MapImport.of(town.writeTo(folder.resolve("town.osm")), Progress.IGNORED);
    }

    private static boolean isWater(MapFeatures map, Position place) {
        return map.within(FeatureKind.WATER, EVERYWHERE).stream().anyMatch(water -> {
            Path2D shape = new Path2D.Double(Path2D.WIND_EVEN_ODD);
            for (List<Position> ring : water.parts()) {
                shape.moveTo(ring.get(0).x(), ring.get(0).y());
                ring.forEach(point -> shape.lineTo(point.x(), point.y()));
            }
            return shape.contains(place.x(), place.y());
        });
    }

    @Test
    void theSeaLiesToTheRightOfACutCoastAndAroundItsIslands() throws IOException {
        MapFeatures map = imported(new TinyTown()
                .grid(0, 8)
                .way("natural=coastline", at(4, -2), at(9, -1))
                .way("natural=coastline", at(-1, -1), at(4, -2))
                .way("natural=coastline", at(3, -5), at(5, -5), at(5, -4), at(3, -4), at(3, -5)));
        assertThat(List.of(at(4, -3), at(-3, -4), at(4, -7))).allMatch(place -> isWater(map, place));
        assertThat(List.of(at(4, 3), at(4, -1.5), at(4, -4.5), at(-3, 2))).noneMatch(place -> isWater(map, place));
    }

    @Test
    void aLakeIsJoinedFromItsWaysAndKeepsItsIsland() throws IOException {
        MapFeatures map = imported(new TinyTown()
                .way("", at(0, 0), at(6, 0), at(6, 6))
                .way("", at(0, 0), at(0, 6), at(6, 6))
                .way("", at(2, 2), at(4, 2), at(4, 4), at(2, 4), at(2, 2))
                .relation("type=multipolygon;natural=water", "way outer 1", "way outer 2", "way inner 3"));
        assertThat(isWater(map, at(1, 5))).isTrue();
        assertThat(isWater(map, at(3, 3))).isFalse();
    }

    @Test
    void theWaysOfAStreetAreJoinedForItsName() throws IOException {
        MapFeatures map = imported(new TinyTown()
                .way("highway=residential;name=Elm Road", at(0, 0), at(1, 0))
                .way("highway=residential;name=Elm Road", at(2, 0), at(1, 0)));
        assertThat(map.within(FeatureKind.STREET, EVERYWHERE))
                .singleElement()
                .satisfies(street -> assertThat(street.parts().get(0)).hasSize(3));
    }
}
