package tourlens.ui.state;

import java.util.Set;

/**
 * What the user is pointing at, as painters need it.
 *
 * @param hidden the vehicles that are switched off
 */
public record Emphasis(int hovered, int selected, Set<Integer> hidden) {
    public static final Emphasis NONE = new Emphasis(Focus.NONE, Focus.NONE, Set.of());

    public static Emphasis of(Focus focus) {
        return new Emphasis(
                focus.hovered().get(), focus.selected().get(), focus.hidden().get());
    }

    /** For a picture, which has no pointer. */
    public Emphasis still() {
        return new Emphasis(Focus.NONE, selected, hidden);
    }

    public boolean hides(int vehicle) {
        return hidden.contains(vehicle);
    }
}
