package tourlens.ui.timeline;

import java.util.Locale;
import javafx.scene.paint.Color;
import tourlens.model.Unit;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.Span;
import tourlens.ui.draw.TextStyle;
import tourlens.ui.plan.LocalClock;

/** The range of times that is on show, and the pixels that it takes. */
record TimeAxis(Span span, LocalClock clock, double left, double width) {
    static final double HEIGHT = 20;

    /** Times beyond the range lie on its edge. */
    double x(double time) {
        return left + width * Math.max(0, Math.min(1, span.share(time)));
    }

    double timeAt(double x) {
        return span.at((x - left) / width);
    }

    double right() {
        return left + width;
    }

    boolean shows(double time) {
        return time >= span.from() && time <= span.to();
    }

    /** A bar between two times, if any of it is on show. */
    void bar(Pen pen, Color fill, double from, double until, double top, double height) {
        if (x(until) > x(from)) {
            pen.box(fill, x(from), top, x(until) - x(from), height, 0);
        }
    }

    void paint(Pen pen, Palette palette, double bottom) {
        Unit unit = clock.unit();
        for (double local :
                new Span(span.from() + clock.offset(), span.to() + clock.offset()).ticks(width / 62, unit)) {
            double tick = local - clock.offset();
            pen.box(Palette.fade(palette.rule(), 0.6), Math.rint(x(tick)), HEIGHT - 2, 1, bottom - HEIGHT + 2, 0);
            String label = clock.moment(tick)
                    + (unit == Unit.SECONDS && tick % 60 != 0
                            ? String.format(Locale.ROOT, ":%02d", Math.floorMod((long) tick, 60))
                            : "");
            pen.text(label, TextStyle.SMALL, palette.muted(), Pen.Align.CENTRE, x(tick), HEIGHT / 2);
        }
    }
}
