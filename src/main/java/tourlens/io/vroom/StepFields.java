package tourlens.io.vroom;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import tourlens.model.Load;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Stop;

/** Writes the fields that several objects of a solution have in common. */
final class StepFields {
    private final Problem problem;
    private final VroomIds ids;
    private final int dimensions;

    StepFields(Problem problem) {
        this.problem = problem;
        ids = new VroomIds(problem);
        dimensions = problem.vehicle(0).capacity().size();
    }

    void putVehicle(ObjectNode route, int vehicle) {
        putLabel(route, "vehicle", ids.ofVehicle(vehicle));
    }

    void putTask(ObjectNode object, int stop) {
        object.put("type", StepType.of(problem, stop).word());
        putLabel(object, "id", ids.ofStop(stop));
        putLocation(object, stop);
    }

    void putLabel(ObjectNode object, String key, Label label) {
        object.put(key, new BigInteger(label.id()));
        if (!label.description().isEmpty()) {
            object.put("description", label.description());
        }
    }

    void putLocation(ObjectNode object, int number) {
        Stop stop = problem.stop(number);
        Position position = stop.position();
        if (position != null) {
            object.putArray("location").add(position.x()).add(position.y());
        }
        String index = stop.columns().getOrDefault(VroomFormat.INDEX_COLUMN, "");
        if (index.matches("\\d{1,9}")) {
            object.put("location_index", Integer.parseInt(index));
        }
    }

    void putDistance(ObjectNode object, double distance) {
        if (problem.distanceOrigin().isPresent()) {
            object.put("distance", Math.round(distance));
        }
    }

    /** VROOM still writes "amount", the old name of "delivery". */
    void putAmounts(ObjectNode object, Load delivery, Load pickup) {
        putLoad(object, "delivery", delivery);
        putLoad(object, "amount", delivery);
        putLoad(object, "pickup", pickup);
    }

    /** A table's loads may have decimals, which are kept. */
    void putLoad(ObjectNode object, String key, Load load) {
        if (dimensions == 0) {
            return;
        }
        ArrayNode amounts = object.putArray(key);
        for (int dimension = 0; dimension < dimensions; dimension++) {
            double amount = Math.rint(load.get(dimension) * 1e6) / 1e6;
            if (amount == Math.rint(amount)) {
                amounts.add((long) amount);
            } else {
                amounts.add(amount);
            }
        }
    }
}
