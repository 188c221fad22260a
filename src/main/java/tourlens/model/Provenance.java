package tourlens.model;

/**
 * Where and when a route was driven. What the input leaves out is empty.
 *
 * @param date in ISO form; the problem's clock counts from this day's midnight
 * @param quality Amazon's label: High, Medium or Low
 */
public record Provenance(String station, String date, String quality) {
    public static final Provenance UNKNOWN = new Provenance("", "", "");
}
