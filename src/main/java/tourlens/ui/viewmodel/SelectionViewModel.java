package tourlens.ui.viewmodel;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The one hover and the one selection that map, timeline and table share, and the vehicles that are hidden. */
public final class SelectionViewModel {
    public static final int NONE = -1;

    private final IntegerProperty hovered = new SimpleIntegerProperty(NONE);
    private final IntegerProperty selected = new SimpleIntegerProperty(NONE);
    private final ObjectProperty<Set<Integer>> group = new SimpleObjectProperty<>(Set.of());
    private final ObjectProperty<Set<Integer>> hidden = new SimpleObjectProperty<>(Set.of());

    /** Stops that were lassoed, to be moved or locked together. */
    public ObjectProperty<Set<Integer>> group() {
        return group;
    }

    public IntegerProperty hovered() {
        return hovered;
    }

    public IntegerProperty selected() {
        return selected;
    }

    public ReadOnlyObjectProperty<Set<Integer>> hidden() {
        return hidden;
    }

    public void setHidden(int vehicle, boolean hide) {
        Set<Integer> next = new HashSet<>(hidden.get());
        if (hide) {
            next.add(vehicle);
        } else {
            next.remove(vehicle);
        }
        hidden.set(Set.copyOf(next));
    }

    /** Shows this vehicle alone, or all again if it already is alone. */
    public void solo(int vehicle, int vehicles) {
        Set<Integer> others = IntStream.range(0, vehicles)
                .filter(other -> other != vehicle)
                .boxed()
                .collect(Collectors.toUnmodifiableSet());
        hidden.set(hidden.get().equals(others) ? Set.of() : others);
    }

    public void showAll() {
        hidden.set(Set.of());
    }

    void clear() {
        hovered.set(NONE);
        selected.set(NONE);
        group.set(Set.of());
        showAll();
    }
}
