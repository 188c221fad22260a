package tourlens.io.basemap;

import java.util.List;

/** What the base map is drawn on. Points are x, y, x, y, … in pixels, and colours are 0xRRGGBB. */
public interface MapCanvas {

    /**
     * A name on the map, centred on its place.
     *
     * @param degrees clockwise from level
     */
    record Label(String text, double size, boolean bold, int colour, double x, double y, double degrees) {}

    /** Each area is a list of rings, filled by the even-odd rule. */
    void fill(int colour, List<List<double[]>> areas);

    void stroke(int colour, double width, boolean dashed, List<double[]> lines);

    /** Writes on a thin outline in the halo's colour. */
    void write(Label label, int halo);

    double textWidth(String text, double size, boolean bold);
}
