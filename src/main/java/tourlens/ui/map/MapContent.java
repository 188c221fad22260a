package tourlens.ui.map;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tourlens.ui.draw.Palette;
import tourlens.ui.state.Emphasis;
import tourlens.ui.state.Frame;
import tourlens.ui.state.Layer;
import tourlens.ui.state.Tours;

/**
 * What one picture of the map shows.
 *
 * @param title names the tour where two stand side by side; else empty
 * @param rival a tour to overlay
 * @param stepShare how far the step's new arcs have grown, from 0 to 1
 */
public record MapContent(
        Frame frame,
        String title,
        Optional<Tours.Tour> rival,
        Palette palette,
        Set<Layer> hiddenLayers,
        Emphasis emphasis,
        double stepShare) {

    public static MapContent of(Frame frame, Palette palette) {
        return new MapContent(frame, "", Optional.empty(), palette, Set.of(), Emphasis.NONE, 1);
    }

    /** For a picture, which has no pointer and does not move. */
    public MapContent still() {
        return new MapContent(frame, title, rival, palette, hiddenLayers, emphasis.still(), 1);
    }

    boolean shows(Layer layer) {
        return !hiddenLayers.contains(layer);
    }

    List<Frame> frames() {
        return Stream.concat(Stream.of(frame), rival.map(Tours.Tour::frame).stream())
                .toList();
    }
}
