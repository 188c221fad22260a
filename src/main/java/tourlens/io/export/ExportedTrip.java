package tourlens.io.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Roads;
import tourlens.model.Stop;
import tourlens.model.TimeWindow;
import tourlens.model.Trip;
import tourlens.model.Vehicle;
import tourlens.model.Visit;

/**
 * One vehicle's trip, as the exports list it.
 *
 * @param vehicle its number from 1
 */
public record ExportedTrip(Problem problem, int vehicle, Trip trip) {
    private static final double NONE = Double.NaN;

    public String name() {
        return problem.fleet() == null
                ? problem.id()
                : problem.id() + ", vehicle " + trip.vehicle().name();
    }

    /** A listed vehicle's name, and otherwise the number. */
    Value vehicleValue() {
        return problem.listsVehicles() ? new Value.Text(trip.vehicle().name()) : Value.exact(vehicle);
    }

    /** From the start to the end. An open start or end has no row. */
    public List<PlanRow> rows() {
        List<PlanRow> rows = new ArrayList<>();
        List<Visit> visits = trip.visits();
        if (trip.vehicle().start() != Vehicle.OPEN) {
            rows.add(row(
                    PlanRow.Kind.DEPOT,
                    problem.stop(trip.vehicle().start()),
                    new PlanRow.Timing(this, 0, 0, NONE, NONE, NONE, NONE, trip.departure(), NONE, false)));
        }
        int lastListed = visits.size() - (trip.vehicle().end() == Vehicle.OPEN ? 2 : 1);
        int customers = 0;
        for (int leg = 0; leg < visits.size(); leg++) {
            for (Trip.TakenBreak taken : trip.breaks()) {
                if (taken.visit() == leg) {
                    rows.add(breakRow(taken));
                }
            }
            if (leg <= lastListed) {
                customers += problem.isDepot(visits.get(leg).stop()) ? 0 : 1;
                rows.add(visitRow(leg, customers, leg == lastListed));
            }
        }
        return rows;
    }

    private PlanRow visitRow(int leg, int customers, boolean isLast) {
        Visit visit = trip.visits().get(leg);
        boolean returns = leg == trip.visits().size() - 1;
        PlanRow.Kind staying = problem.isDepot(visit.stop()) ? PlanRow.Kind.RELOAD : PlanRow.Kind.STOP;
        return row(
                returns ? PlanRow.Kind.RETURN : staying,
                problem.stop(visit.stop()),
                new PlanRow.Timing(
                        this,
                        leg + 1,
                        customers,
                        visit.drive(),
                        trip.legs().get(leg).distance(),
                        visit.arrive(),
                        visit.start() - visit.arrive(),
                        returns ? NONE : visit.leave(),
                        visit.late(),
                        isLast));
    }

    private PlanRow breakRow(Trip.TakenBreak taken) {
        Stop pause = new Stop("", "Break", null, null, taken.rule().duration(), TimeWindow.ALWAYS, 0, Map.of())
                .withWindows(taken.rule().windows());
        return row(
                PlanRow.Kind.BREAK,
                pause,
                new PlanRow.Timing(
                        this,
                        NONE,
                        0,
                        NONE,
                        NONE,
                        taken.start() - taken.waiting(),
                        taken.waiting(),
                        taken.end(),
                        taken.late(),
                        false));
    }

    private PlanRow row(PlanRow.Kind kind, Stop stop, PlanRow.Timing timing) {
        return new PlanRow(problem, kind, stop, timing, "");
    }

    public List<Visit> customers() {
        return stays().filter(visit -> !problem.isDepot(visit.stop())).toList();
    }

    public List<Visit> reloads() {
        return stays().filter(visit -> problem.isDepot(visit.stop())).toList();
    }

    private Stream<Visit> stays() {
        return trip.visits().stream().limit(trip.visits().size() - 1L);
    }

    public double total(ToDoubleFunction<Visit> figure) {
        return trip.visits().stream().mapToDouble(figure).sum();
    }

    /** One leg, along the streets if they are known. */
    public List<Position> leg(Visit visit, List<Position> places) {
        Roads roads = problem.roads();
        return roads == null || visit.from() == visit.stop()
                ? List.of(places.get(visit.from()), places.get(visit.stop()))
                : roads.between(visit.from(), visit.stop());
    }

    /** The whole route, of at least two points. */
    public List<Position> line(List<Position> places) {
        List<Position> line = new ArrayList<>();
        for (Visit visit : trip.visits()) {
            List<Position> leg = leg(visit, places);
            boolean joins = !line.isEmpty()
                    && !leg.isEmpty()
                    && line.get(line.size() - 1).equals(leg.get(0));
            line.addAll(leg.subList(joins ? 1 : 0, leg.size()));
        }
        return line;
    }
}
