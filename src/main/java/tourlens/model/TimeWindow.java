package tourlens.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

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

    /** The same times as windows in order that do not overlap. No window at all means any time. */
    static List<TimeWindow> joined(List<TimeWindow> windows) {
        List<TimeWindow> joined = new ArrayList<>();
        for (TimeWindow window : windows.stream()
                .sorted(Comparator.comparingDouble(TimeWindow::start))
                .toList()) {
            int last = joined.size() - 1;
            if (last >= 0 && window.start <= joined.get(last).end) {
                joined.set(last, new TimeWindow(joined.get(last).start, Math.max(joined.get(last).end, window.end)));
            } else {
                joined.add(window);
            }
        }
        return joined.isEmpty() ? List.of(ALWAYS) : List.copyOf(joined);
    }
}
