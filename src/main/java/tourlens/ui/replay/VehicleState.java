package tourlens.ui.replay;

import java.util.List;
import tourlens.model.Trip;
import tourlens.model.Visit;

/**
 * Where a vehicle is at one time, and what it does.
 *
 * @param visit the index of the visit whose leg it is on, or whose stop it is at
 * @param share how much of that leg's driving is done
 */
record VehicleState(int visit, double share, Activity activity) {

    enum Activity {
        OFF_DUTY,
        DRIVING,
        WAITING,
        SERVING,
        ON_BREAK
    }

    static VehicleState at(Trip trip, double time) {
        List<Visit> visits = trip.visits();
        if (time < trip.departure()) {
            return new VehicleState(0, 0, Activity.OFF_DUTY);
        }
        for (int index = 0; index < visits.size(); index++) {
            Visit visit = visits.get(index);
            if (time < visit.arrive()) {
                return onLeg(trip, index, time);
            }
            if (time < visit.leave()) {
                return new VehicleState(index, 1, time < visit.start() ? Activity.WAITING : Activity.SERVING);
            }
        }
        return new VehicleState(visits.size() - 1, 1, Activity.OFF_DUTY);
    }

    private static VehicleState onLeg(Trip trip, int index, double time) {
        Visit visit = trip.visits().get(index);
        double driven = time - visit.depart();
        Activity activity = Activity.DRIVING;
        for (Trip.TakenBreak taken : trip.breaks()) {
            double halted = taken.start() - taken.waiting();
            if (taken.visit() == index && time >= halted) {
                driven -= Math.min(time, taken.end()) - halted;
                if (time < taken.end()) {
                    activity = time < taken.start() ? Activity.WAITING : Activity.ON_BREAK;
                }
            }
        }
        return new VehicleState(
                index, visit.drive() > 0 ? Math.max(0, Math.min(1, driven / visit.drive())) : 1, activity);
    }
}
