package tourlens.ui.plan;

import java.util.Set;
import tourlens.ui.viewmodel.SelectionViewModel;

/**
 * The hovered and the selected stop, and the hidden vehicles, as painters need them.
 *
 * @param hidden the vehicles that are switched off
 */
public record Highlight(int hovered, int selected, Set<Integer> hidden) {
    public static final Highlight NONE = new Highlight(SelectionViewModel.NONE, SelectionViewModel.NONE, Set.of());

    public static Highlight of(SelectionViewModel selection) {
        return new Highlight(
                selection.hovered().get(),
                selection.selected().get(),
                selection.hidden().get());
    }

    /** For a picture, which has no pointer. */
    public Highlight still() {
        return new Highlight(SelectionViewModel.NONE, selected, hidden);
    }

    public boolean hides(int vehicle) {
        return hidden.contains(vehicle);
    }
}
