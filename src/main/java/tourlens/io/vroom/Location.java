package tourlens.io.vroom;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tourlens.model.Position;
import tourlens.model.Stop;
import tourlens.model.StopRules;
import tourlens.model.TimeWindow;

/**
 * Where a task is, or a vehicle starts or ends: coordinates, a row of the matrices, or both.
 *
 * @param owner the object that gives it
 * @param key "location", "start" or "end"
 */
record Location(
        Fields owner,
        String key,
        @Nullable Position position,
        @Nullable Integer index) {
    static Optional<Location> read(Fields owner, String key) {
        Position position = owner.position(key).orElse(null);
        Integer index = owner.count(key + "_index").orElse(null);
        return position == null && index == null
                ? Optional.empty()
                : Optional.of(new Location(owner, key, position, index));
    }

    /** Equal for locations that are the same place. */
    String place() {
        return index + " " + position;
    }

    Stop stop(String id, String name, StopRules rules) {
        Map<String, String> columns = index == null ? Map.of() : Map.of(VroomFormat.INDEX_COLUMN, index.toString());
        return new Stop(id, name, position, null, 0, TimeWindow.ALWAYS, 0, columns, rules);
    }

    int rowOf(double[][] matrix) {
        if (index == null) {
            throw owner.fault(key + "_index is missing. With a matrix, every place needs its row.");
        }
        if (index >= matrix.length) {
            throw owner.fault(
                    key + "_index is " + index + ", and the matrix has rows 0 to " + (matrix.length - 1) + ".");
        }
        return index;
    }

    boolean isOnEarth() {
        return position != null && Math.abs(position.x()) <= 180 && Math.abs(position.y()) <= 90;
    }

    /** For a profile that has no matrix. */
    Position onEarth(String profile) {
        if (position == null) {
            throw owner.fault(key + " is missing. Give coordinates, or durations for the profile " + profile + ".");
        }
        if (!isOnEarth()) {
            throw owner.fault(key + " is not on the earth. Write [longitude, latitude] in degrees.");
        }
        return position;
    }
}
