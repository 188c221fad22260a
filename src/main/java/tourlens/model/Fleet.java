package tourlens.model;

/**
 * Equal vehicles based at the depot.
 *
 * @param vehicles how many there are; {@link #UNLIMITED} when the input sets no limit
 */
public record Fleet(double capacity, int vehicles) {
    public static final int UNLIMITED = Integer.MAX_VALUE;
}
