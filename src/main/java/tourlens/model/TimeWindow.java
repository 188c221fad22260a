package tourlens.model;

/** When service may start, on the problem's clock. A missing end is infinite. */
public record TimeWindow(double start, double end) {
    public static final TimeWindow ALWAYS = new TimeWindow(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public TimeWindow {
        if (!(start <= end)) {
            throw new IllegalArgumentException("A window from " + start + " cannot end at " + end);
        }
    }

    public boolean isLimited() {
        return Double.isFinite(start) || Double.isFinite(end);
    }
}
