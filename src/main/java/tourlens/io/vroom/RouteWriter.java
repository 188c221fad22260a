package tourlens.io.vroom;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tourlens.measure.Violation;
import tourlens.model.Load;
import tourlens.model.Problem;
import tourlens.model.Roads;
import tourlens.model.Stop;
import tourlens.model.Trip;
import tourlens.model.Vehicle;
import tourlens.model.Visit;

/** Writes one trip as a route with its steps. As in VROOM, an open start or end is a step at the nearest task. */
final class RouteWriter {
    private final Problem problem;
    private final StepFields fields;
    private final Trip trip;
    private final ArrayNode steps = JsonNodeFactory.instance.arrayNode();
    private final Map<Integer, ObjectNode> stepOfStop = new HashMap<>();
    private double driven;
    private double distance;

    RouteWriter(Problem problem, StepFields fields, Trip trip) {
        this.problem = problem;
        this.fields = fields;
        this.trip = trip;
    }

    ObjectNode route(int vehicle) {
        addSteps();
        List<Stop> served = trip.visits().subList(0, trip.visits().size() - 1).stream()
                .filter(visit -> !problem.isDepot(visit.stop()))
                .map(visit -> problem.stop(visit.stop()))
                .toList();
        ObjectNode route = JsonNodeFactory.instance.objectNode();
        fields.putVehicle(route, vehicle);
        route.put("cost", Math.round(trip.cost()));
        fields.putAmounts(
                route,
                served.stream().map(Stop::delivery).reduce(Load.NONE, Load::plus),
                served.stream().map(stop -> stop.rules().pickup()).reduce(Load.NONE, Load::plus));
        route.put("setup", VroomSolution.sum(steps, "setup"))
                .put("service", VroomSolution.sum(steps, "service"))
                .put("duration", Math.round(driven))
                .put("waiting_time", VroomSolution.sum(steps, "waiting_time"))
                .put(
                        "priority",
                        served.stream()
                                .mapToInt(stop -> stop.rules().priority())
                                .sum());
        fields.putDistance(route, distance);
        route.set("steps", steps);
        addViolations(route.putArray("violations"));
        Roads roads = problem.roads();
        if (roads != null) {
            route.put(
                    "geometry",
                    Polyline.encode(trip.visits().stream()
                            .filter(visit -> visit.from() != visit.stop())
                            .flatMap(visit -> roads.between(visit.from(), visit.stop()).stream())
                            .toList()));
        }
        return route;
    }

    private void addSteps() {
        List<Visit> visits = trip.visits();
        ObjectNode start = steps.addObject().put("type", "start");
        fields.putLocation(start, visits.get(0).from());
        putProgress(start, trip.departure(), 0, 0, trip.loadBefore(0));
        stepOfStop.put(visits.get(0).from(), start);
        for (int leg = 0; leg < visits.size(); leg++) {
            addBreaks(leg);
            Visit visit = visits.get(leg);
            driven += visit.drive();
            distance += trip.legs().get(leg).distance();
            ObjectNode step = steps.addObject();
            if (leg == visits.size() - 1) {
                fields.putLocation(step.put("type", "end"), visit.stop());
                putProgress(step, visit.arrive(), 0, 0, trip.loadBefore(leg));
                stepOfStop.putIfAbsent(visit.stop(), step);
            } else {
                putTask(step, visit, trip.loadBefore(leg + 1));
                stepOfStop.put(visit.stop(), step);
            }
        }
    }

    private void putTask(ObjectNode step, Visit visit, Load loadAfter) {
        double service = problem.stop(visit.stop()).service();
        fields.putTask(step, visit.stop());
        // The old name of "id", which VROOM still writes.
        step.set("job", step.get("id"));
        putProgress(step, visit.arrive(), 0, 0, loadAfter);
        step.put("setup", Math.round(visit.leave() - visit.start() - service))
                .put("service", Math.round(service))
                .put("waiting_time", Math.round(visit.start()) - Math.round(visit.arrive()));
    }

    private void addBreaks(int leg) {
        Vehicle vehicle = trip.vehicle();
        double drive = trip.visits().get(leg).drive();
        for (Trip.TakenBreak taken : trip.breaks()) {
            if (taken.visit() == leg) {
                String position = String.valueOf(vehicle.breaks().indexOf(taken.rule()) + 1);
                ObjectNode step = steps.addObject().put("type", "break");
                fields.putLabel(step, "id", Label.parse(taken.rule().id()).orElse(new Label(position, "")));
                double covered = drive > 0 ? trip.legs().get(leg).distance() * taken.driven() / drive : 0;
                putProgress(step, taken.start() - taken.waiting(), taken.driven(), covered, trip.loadBefore(leg));
                step.put("service", Math.round(taken.rule().duration()))
                        .put("waiting_time", Math.round(taken.waiting()));
            }
        }
    }

    /** With no time spent at the step. The further driving and distance lead to a break along a leg. */
    private void putProgress(
            ObjectNode step, double arrival, double furtherDriving, double furtherDistance, Load load) {
        step.put("setup", 0).put("service", 0).put("waiting_time", 0);
        fields.putLoad(step, "load", load);
        step.put("arrival", Clock.of(problem).write(arrival)).put("duration", Math.round(driven + furtherDriving));
        step.putArray("violations");
        fields.putDistance(step, distance + furtherDistance);
    }

    private void addViolations(ArrayNode ofRoute) {
        for (Violation violation : Violation.of(problem, trip)) {
            String cause = cause(violation.kind());
            ObjectNode written = ofRoute.addObject().put("cause", cause);
            if (cause.equals("delay")) {
                written.put("duration", Math.round(violation.excess()));
            }
            ObjectNode step = violation.kind() == Violation.Kind.SHIFT
                    ? (ObjectNode) steps.get(steps.size() - 1)
                    : Objects.requireNonNull(stepOfStop.get(violation.stop()));
            step.withArrayProperty("violations").add(written);
        }
    }

    private static String cause(Violation.Kind kind) {
        return switch (kind) {
            case SKILL -> "skills";
            case CAPACITY -> "load";
            case WINDOW, SHIFT, BREAK -> "delay";
            case DRIVING -> "max_travel_time";
            case DISTANCE -> "max_distance";
            case STOPS -> "max_tasks";
            case BREAK_LOAD -> "max_load";
            case PAIR -> "precedence";
            // VROOM has no such rules.
            case DURATION -> "max_duration";
            case RELOAD -> "reload";
        };
    }
}
