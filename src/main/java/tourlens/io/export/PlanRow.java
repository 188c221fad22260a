package tourlens.io.export;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.TimeWindow;

/**
 * One line of an export: a vehicle at a stop or on a break, or a stop that no vehicle visits.
 *
 * @param stop for a break, one with its duration and window, and without an id
 * @param timing null for a stop that no vehicle visits
 * @param reason why a customer is unserved; otherwise empty
 */
public record PlanRow(
        Problem problem, Kind kind, Stop stop, @Nullable Timing timing, String reason) {
    public enum Kind {
        DEPOT,
        STOP,
        BREAK,
        RELOAD,
        RETURN,
        UNSERVED
    }

    /**
     * The row's part of a trip. A figure that it lacks is NaN.
     *
     * @param sequence 0 at the depot, then from 1, counting reloads
     * @param number as the driver counts: customers only, from 1
     * @param isLast whether the trip ends here
     */
    public record Timing(
            ExportedTrip trip,
            double sequence,
            int number,
            double drive,
            double distance,
            double arrival,
            double waiting,
            double leave,
            double late,
            boolean isLast) {}

    /** What a person calls the stop. */
    public String label() {
        return stop.name().isEmpty() ? stop.id() : stop.name();
    }

    public boolean isCustomer() {
        return kind == Kind.STOP || kind == Kind.UNSERVED;
    }

    public boolean isLate() {
        return timing != null && timing.late() > 0;
    }

    public int number() {
        return timing == null ? 0 : timing.number();
    }

    /** Where all vehicles leave together, the depot's window opens at their departure, as in a stop table. */
    double windowStart() {
        if (kind == Kind.RETURN) {
            return Double.NEGATIVE_INFINITY;
        }
        return kind == Kind.DEPOT && !problem.listsVehicles()
                ? problem.departure()
                : window(0).start();
    }

    /** No limit beyond the stop's last window. */
    public TimeWindow window(int index) {
        return index < stop.windows().size() ? stop.windows().get(index) : TimeWindow.ALWAYS;
    }

    /** NaN where there is none. */
    public double figure(ToDoubleFunction<Timing> figure) {
        return timing == null ? Double.NaN : figure.applyAsDouble(timing);
    }
}
