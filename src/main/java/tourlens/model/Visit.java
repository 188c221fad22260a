package tourlens.model;

/**
 * A drive to a stop and the stay there, on the problem's clock.
 *
 * @param from the stop before
 * @param depart when the vehicle left the stop before
 * @param start when service starts: on arrival, or when the window opens
 * @param late how long after the window's end service starts
 */
public record Visit(int from, int stop, double depart, double arrive, double start, double leave, double late) {

    public double drive() {
        return arrive - depart;
    }

    public double waiting() {
        return start - arrive;
    }
}
