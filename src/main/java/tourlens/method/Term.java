package tourlens.method;

/**
 * A named number: part of an objective, a bound, a count.
 *
 * @param isTime whether it is in the problem's unit of time
 */
public record Term(String name, double value, boolean isTime) {

    public static Term time(String name, double value) {
        return new Term(name, value, true);
    }

    public static Term number(String name, double value) {
        return new Term(name, value, false);
    }
}
