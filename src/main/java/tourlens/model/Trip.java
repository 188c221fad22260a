package tourlens.model;

import java.util.List;

/** One vehicle's day: a visit for each drop-off, then the return to the depot. */
public record Trip(List<Visit> visits, double load) {

    public Trip {
        visits = List.copyOf(visits);
    }

    /** When the vehicle is back at the depot, on the problem's clock. */
    public double end() {
        return visits.get(visits.size() - 1).arrive();
    }
}
