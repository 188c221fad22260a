package tourlens.edit;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * One change to a problem. It names its subject and not its number, so that it outlives a change of the input.
 *
 * @param id of the stop, or the name of the vehicle
 * @param cells the new values as a user types them, by the heading of their {@link Column}
 */
public record Edit(Kind kind, String id, Map<String, String> cells) {
    public enum Kind {
        ADD_STOP,
        CHANGE_STOP,
        /** Removes the other end of a pair too. */
        REMOVE_STOP,
        /** The first one added to a fleet of equal vehicles replaces them. */
        ADD_VEHICLE,
        CHANGE_VEHICLE,
        REMOVE_VEHICLE;

        public boolean concernsVehicle() {
            return this == ADD_VEHICLE || this == CHANGE_VEHICLE || this == REMOVE_VEHICLE;
        }
    }

    public Edit {
        cells = Collections.unmodifiableMap(new TreeMap<>(cells));
    }

    public static Edit ofStop(String id, String heading, String text) {
        return new Edit(Kind.CHANGE_STOP, id, Map.of(heading, text));
    }

    public static Edit ofVehicle(String name, String heading, String text) {
        return new Edit(Kind.CHANGE_VEHICLE, name, Map.of(heading, text));
    }
}
