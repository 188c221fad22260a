package tourlens.edit;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * All that a user has changed in one problem. The input itself is never written.
 *
 * @param changes in the order in which they were made
 * @param vehiclesOff by name; they keep their place in the fleet, and may serve no stop
 * @param lockedStops by id; each stays with the vehicle that serves it
 * @param lockedVehicles by name; their routes stay as they are
 */
public record Edits(List<Edit> changes, Set<String> vehiclesOff, Set<String> lockedStops, Set<String> lockedVehicles) {
    public static final Edits NONE = new Edits(List.of(), Set.of(), Set.of(), Set.of());

    public Edits {
        changes = List.copyOf(changes);
        vehiclesOff = sorted(vehiclesOff);
        lockedStops = sorted(lockedStops);
        lockedVehicles = sorted(lockedVehicles);
    }

    private static Set<String> sorted(Set<String> names) {
        return Collections.unmodifiableSet(new TreeSet<>(names));
    }

    /** What is removed loses its locks, so that a later namesake does not inherit them. */
    public Edits plus(List<Edit> more) {
        List<String> stops = removed(more, Edit.Kind.REMOVE_STOP);
        List<String> vehicles = removed(more, Edit.Kind.REMOVE_VEHICLE);
        return new Edits(
                Stream.concat(changes.stream(), more.stream()).toList(),
                toggled(vehiclesOff, vehicles, false),
                toggled(lockedStops, stops, false),
                toggled(lockedVehicles, vehicles, false));
    }

    private static List<String> removed(List<Edit> edits, Edit.Kind kind) {
        return edits.stream().filter(edit -> edit.kind() == kind).map(Edit::id).toList();
    }

    public Edits withOff(String vehicle, boolean off) {
        List<String> name = List.of(vehicle);
        return new Edits(changes, toggled(vehiclesOff, name, off), lockedStops, toggled(lockedVehicles, name, false));
    }

    public Edits lockingStops(Collection<String> ids, boolean locked) {
        return new Edits(changes, vehiclesOff, toggled(lockedStops, ids, locked), lockedVehicles);
    }

    public Edits lockingVehicle(String name, boolean locked) {
        return new Edits(changes, vehiclesOff, lockedStops, toggled(lockedVehicles, List.of(name), locked));
    }

    public Edits unlocked() {
        return new Edits(changes, vehiclesOff, Set.of(), Set.of());
    }

    public boolean hasLocks() {
        return !lockedStops.isEmpty() || !lockedVehicles.isEmpty();
    }

    private static Set<String> toggled(Set<String> names, Collection<String> some, boolean included) {
        Set<String> next = new HashSet<>(names);
        some.forEach(included ? next::add : next::remove);
        return next;
    }
}
