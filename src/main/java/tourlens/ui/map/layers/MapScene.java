package tourlens.ui.map.layers;

import java.util.List;
import java.util.Map;
import tourlens.ui.draw.Raster;
import tourlens.ui.map.base.Tile;
import tourlens.ui.map.geometry.Viewport;

/**
 * All that one picture of the map is drawn from.
 *
 * @param streets draws the map of the extract
 * @param layers those added to the built-in ones
 */
public record MapScene(
        Viewport view,
        MapGeometry geometry,
        MapContent content,
        Map<Tile, Raster> tiles,
        MapLayer streets,
        Map<MapLayer.Level, List<MapLayer>> layers) {

    public List<MapLayer> layersAt(MapLayer.Level level) {
        return layers.getOrDefault(level, List.of());
    }

    public boolean showsStreets() {
        return !tiles.isEmpty() || !geometry.streets().isEmpty();
    }

    /** A method's own zones are left out for the moment that their shapes take to arrive. */
    public boolean hasZoneShapes() {
        return geometry.covers(content.snapshot());
    }
}
