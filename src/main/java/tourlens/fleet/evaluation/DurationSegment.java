package tourlens.fleet.evaluation;

/**
 * What a run of stops takes in time, so that two runs can be joined in constant time (Vidal et al., 2013). A vehicle
 * that is late is set back to the window's end, and the sum of these jumps is its <em>time warp</em>.
 */
final class DurationSegment {
    /** Driving, service and the waiting that no choice of start avoids. */
    double duration;

    double timeWarp;
    /** Starting within these two gives the least duration and time warp. */
    double earliest = Double.NEGATIVE_INFINITY;

    double latest = Double.POSITIVE_INFINITY;

    void setStop(double opens, double closes, double service) {
        duration = service;
        timeWarp = Math.max(0, opens - closes);
        earliest = Math.min(opens, closes);
        latest = closes;
    }

    void setEmpty() {
        setStop(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
    }

    void set(DurationSegment other) {
        duration = other.duration;
        timeWarp = other.timeWarp;
        earliest = other.earliest;
        latest = other.latest;
    }

    /** Either part may be this segment. */
    void setJoined(DurationSegment first, double leg, DurationSegment second) {
        double offset = first.duration - first.timeWarp + leg;
        double opens = second.earliest - offset;
        double closes = second.latest - offset;
        double waiting = opens > first.latest ? opens - first.latest : 0;
        double warp = first.earliest > closes ? first.earliest - closes : 0;
        duration = first.duration + second.duration + leg + waiting;
        timeWarp = first.timeWarp + second.timeWarp + warp;
        earliest = (opens > first.earliest ? opens : first.earliest) - waiting;
        latest = (closes < first.latest ? closes : first.latest) + warp;
    }

    /** Ends the run with a wait until this time, if it would end sooner. */
    void waitUntil(double time) {
        double opens = time - (duration - timeWarp);
        double waiting = opens > latest ? opens - latest : 0;
        duration += waiting;
        earliest = (opens > earliest ? opens : earliest) - waiting;
    }

    double earliestEnd() {
        return earliest + duration - timeWarp;
    }
}
