package tourlens.ui.draw;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tourlens.model.Unit;

/** A rectangle of a chart, and the values along its sides. */
public record Plot(Span across, Span up, double left, double top, double width, double height) {

    /** How an axis's values are rounded and written. */
    public record Scale(Unit rounding, DoubleFunction<String> label) {
        public static final Scale NUMBERS = new Scale(Unit.PLAIN, Plot::brief);
        public static final Scale COUNTS =
                new Scale(Unit.PLAIN, value -> value == Math.rint(value) ? brief(value) : "");

        public static Scale moments(Unit unit) {
            return new Scale(unit, unit::moment);
        }

        public static Scale durations(Unit unit) {
            return new Scale(unit, unit::duration);
        }
    }

    /** A number to four significant digits, or to the unit if it is larger. */
    public static String brief(double value) {
        return Math.abs(value) >= 1000 || !Double.isFinite(value)
                ? Unit.number(Math.rint(value))
                : BigDecimal.valueOf(value)
                        .round(new MathContext(4))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    public double x(double value) {
        return left + across.share(value) * width;
    }

    public double y(double value) {
        return top + (1 - up.share(value)) * height;
    }

    public double valueAt(double x) {
        return across.at((x - left) / width);
    }

    public double bottom() {
        return top + height;
    }

    /** Level grid lines with their labels on the left, and labels below. */
    public void paintAxes(Pen pen, Palette palette, Scale horizontal, Scale vertical) {
        for (double tick : up.ticks(Math.max(2.5, height / 28), vertical.rounding())) {
            String label = vertical.label().apply(tick);
            if (!label.isEmpty()) {
                pen.box(Palette.fade(palette.rule(), 0.6), left, Math.rint(y(tick)), width, 1, 0);
                pen.text(label, TextStyle.SMALL, palette.muted(), Pen.Align.RIGHT, left - 6, y(tick));
            }
        }
        pen.box(palette.faint(), left, Math.rint(bottom()), width, 1, 0);
        for (double tick : across.ticks(Math.max(2.5, width / 56), horizontal.rounding())) {
            pen.text(
                    horizontal.label().apply(tick),
                    TextStyle.SMALL,
                    palette.muted(),
                    Pen.Align.CENTRE,
                    x(tick),
                    bottom() + 11);
        }
    }

    /** Joins the points whose value is finite. */
    public void paintCurve(Pen pen, LineStyle style, double[] xs, double[] values) {
        double[] points = IntStream.range(0, xs.length)
                .filter(i -> Double.isFinite(values[i]))
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(x(xs[i]), y(values[i])))
                .toArray();
        if (points.length > 2) {
            pen.line(style, points);
        } else if (points.length == 2) {
            pen.disc(style.colour(), points[0], points[1], style.width());
        }
    }

    /** Says in the middle of an empty chart what would fill it. */
    public static void paintHint(Pen pen, Palette palette, String hint, double width, double height) {
        pen.text(
                pen.fitted(hint, TextStyle.BODY, width - 16),
                TextStyle.BODY,
                palette.muted(),
                Pen.Align.CENTRE,
                width / 2,
                height / 2);
    }
}
