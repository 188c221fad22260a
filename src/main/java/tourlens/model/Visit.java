package tourlens.model;

/**
 * A leg to a stop and the stay there, on the problem's clock. At an open start or end, the leg is from a stop to itself.
 *
 * @param from the stop before
 * @param depart when the vehicle left the stop before
 * @param start when service starts: on arrival, or when the window opens
 * @param late how long after the window's end service starts
 * @param breakTime spent in breaks between departing and arriving
 * @param breakWaiting spent waiting for those breaks' windows to open
 */
public record Visit(
        int from,
        int stop,
        double depart,
        double arrive,
        double start,
        double leave,
        double late,
        double breakTime,
        double breakWaiting) {
    public Visit(int from, int stop, double depart, double arrive, double start, double leave, double late) {
        this(from, stop, depart, arrive, start, leave, late, 0, 0);
    }

    public double drive() {
        return arrive - depart - breakTime - breakWaiting;
    }

    public double waiting() {
        return start - arrive + breakWaiting;
    }
}
