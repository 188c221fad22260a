package tourlens.ui.map.layers;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tourlens.ui.draw.Palette;
import tourlens.ui.plan.Highlight;
import tourlens.ui.plan.PlanSnapshot;
import tourlens.ui.settings.LayerSwitch;
import tourlens.ui.viewmodel.ComparisonViewModel;

/**
 * What one picture of the map shows.
 *
 * @param title names the tour where two stand side by side; else empty
 * @param reference a tour to overlay
 * @param stepShare how far the step's new arcs have grown, from 0 to 1
 */
public record MapContent(
        PlanSnapshot snapshot,
        String title,
        Optional<ComparisonViewModel.NamedPlan> reference,
        Palette palette,
        Set<LayerSwitch> hiddenLayers,
        Highlight highlight,
        double stepShare) {

    public static MapContent of(PlanSnapshot snapshot, Palette palette) {
        return new MapContent(snapshot, "", Optional.empty(), palette, Set.of(), Highlight.NONE, 1);
    }

    /** For a picture, which has no pointer and does not move. */
    public MapContent still() {
        return new MapContent(snapshot, title, reference, palette, hiddenLayers, highlight.still(), 1);
    }

    public boolean shows(LayerSwitch layer) {
        return !hiddenLayers.contains(layer);
    }

    public List<PlanSnapshot> snapshots() {
        return Stream.concat(Stream.of(snapshot), reference.map(ComparisonViewModel.NamedPlan::snapshot).stream())
                .toList();
    }
}
