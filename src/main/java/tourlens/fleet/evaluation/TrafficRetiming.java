package tourlens.fleet.evaluation;

import java.util.Arrays;
import tourlens.measure.Violation;
import tourlens.model.Route;
import tourlens.model.Schedule;
import tourlens.model.Trip;
import tourlens.model.Visit;

/** Times a route by the schedule itself, since under traffic every leg depends on all before it. */
final class TrafficRetiming extends Retiming {
    private final ProblemData data;

    TrafficRetiming(ProblemData data) {
        this.data = data;
    }

    @Override
    boolean time(Proposal proposal) {
        int[] stops = new int[proposal.size()];
        Arrays.setAll(stops, index -> proposal.stop(index + 1));
        Trip trip = Schedule.trip(data.problem, proposal.route.type.vehicle, Route.of(stops));
        duration = trip.duration();
        travel = 0;
        service = 0;
        lateness = 0;
        for (Visit visit : trip.visits()) {
            travel += visit.drive();
            service += data.isDepot[visit.stop()] ? 0 : visit.leave() - visit.start();
            lateness += visit.late();
        }
        return Violation.of(data.problem, trip).stream()
                .allMatch(violation -> violation.kind() == Violation.Kind.CAPACITY);
    }
}
