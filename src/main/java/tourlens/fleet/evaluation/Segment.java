package tourlens.fleet.evaluation;

import tourlens.model.Vehicle;

/**
 * The summary of a run of stops: one stop, a route's head from its start, or its tail to its end. It is overwritten in
 * place, since a search joins millions each second. A new rule is a field here and a term in {@link CostEvaluator}.
 */
final class Segment {
    final LoadSegment load;
    /** With release times, a head has here only what follows its last depot. */
    final DurationSegment time = new DurationSegment();
    /** With release times, a head until it is ready to leave its last depot; a later stop may still delay that. */
    final DurationSegment untilDepot = new DurationSegment();

    /** The latest release among the stops after a head's last depot, or before a tail's first. */
    double release = Double.NEGATIVE_INFINITY;

    double travel;
    double distance;
    double service;
    /** What the weights charge for its legs, and for its stops being on this vehicle. */
    double surcharge;

    int customers;
    int reloads;
    /** Pickups of pairs less their deliveries. */
    int openPairs;

    Segment(int dimensions) {
        load = new LoadSegment(dimensions);
    }

    /** A head that has not left yet. */
    static Segment startOf(VehicleType type, ProblemData data) {
        Segment start = new Segment(data.dimensions);
        (data.hasReleases ? start.untilDepot : start.time).setStop(type.earliestDeparture, type.latestDeparture, 0);
        return start;
    }

    /** A tail that is only the arrival. */
    static Segment endOf(VehicleType type, ProblemData data) {
        Segment end = new Segment(data.dimensions);
        end.time.setStop(Double.NEGATIVE_INFINITY, type.latestEnd, 0);
        return end;
    }

    /** The head, which ends at {@code last}, and then the stop. */
    void setAppended(Segment head, int last, int stop, VehicleType type, ProblemData data) {
        setJoined(head, last, stop, data.segments[stop], type, data);
        surcharge += type.surcharge(stop);
        if (data.isDepot[stop]) {
            load.reloadAtEnd(type.capacity, 0);
            if (data.hasReleases) {
                applyRelease();
                untilDepot.set(time);
                time.setEmpty();
            }
        }
    }

    /** The stop and then the tail, which starts at {@code first}. */
    void setPrepended(int stop, int first, Segment tail, VehicleType type, ProblemData data) {
        setJoined(data.segments[stop], stop, first, tail, type, data);
        surcharge += type.surcharge(stop);
        if (data.isDepot[stop]) {
            load.reloadAtStart(type.capacity, 0);
            if (data.hasReleases) {
                time.set(data.segments[stop].time);
                time.waitUntil(release);
                time.setJoined(time, type.travel(stop, first), tail.time);
                release = Double.NEGATIVE_INFINITY;
            }
        }
    }

    /** A whole route, from a head that ends at {@code last} and a tail that starts at {@code first}. */
    void setWhole(Segment head, int last, int first, Segment tail, VehicleType type, ProblemData data) {
        setJoined(head, last, first, tail, type, data);
        if (data.hasReleases) {
            applyRelease();
        }
    }

    private void applyRelease() {
        untilDepot.waitUntil(release);
        time.setJoined(untilDepot, 0, time);
        release = Double.NEGATIVE_INFINITY;
    }

    private void setJoined(Segment first, int from, int to, Segment second, VehicleType type, ProblemData data) {
        double leg = type.travel(from, to);
        travel = first.travel + leg + second.travel;
        customers = first.customers + second.customers;
        load.setJoined(first.load, second.load);
        if (data.hasTimes) {
            time.setJoined(first.time, leg, second.time);
        }
        if (data.hasFurtherSums) {
            joinFurtherSums(first, from, to, second, type, data);
        }
    }

    private void joinFurtherSums(Segment first, int from, int to, Segment second, VehicleType type, ProblemData data) {
        distance = first.distance + type.distance(from, to) + second.distance;
        service = first.service + second.service;
        surcharge = first.surcharge
                + second.surcharge
                + (from == Vehicle.OPEN || to == Vehicle.OPEN ? 0 : data.legSurcharge(from, to));
        reloads = first.reloads + second.reloads;
        openPairs = first.openPairs + second.openPairs;
        if (data.hasReleases) {
            untilDepot.set(first.untilDepot);
            release = first.release > second.release ? first.release : second.release;
        }
    }

    /** Of a head: when the vehicle can leave its last stop, if the next one's goods are released at this time. */
    double earliestLeaving(double nextRelease) {
        double leaving = Math.max(untilDepot.earliestEnd(), Math.max(release, nextRelease));
        return Math.max(time.earliest, leaving) + time.duration - time.timeWarp;
    }
}
