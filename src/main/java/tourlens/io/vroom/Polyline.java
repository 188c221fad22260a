package tourlens.io.vroom;

import java.util.List;
import tourlens.model.Position;

/** Google's encoded polyline format, with five decimals. */
final class Polyline {
    private Polyline() {}

    static String encode(List<Position> points) {
        StringBuilder text = new StringBuilder();
        Position last = new Position(0, 0);
        for (Position point : points) {
            append(point.y(), last.y(), text);
            append(point.x(), last.x(), text);
            last = point;
        }
        return text.toString();
    }

    /** The difference with its sign in the lowest bit, five bits to a character; the sixth says that more follow. */
    private static void append(double degrees, double before, StringBuilder text) {
        long difference = Math.round(degrees * 1e5) - Math.round(before * 1e5);
        long bits = difference < 0 ? ~(difference << 1) : difference << 1;
        for (; bits >= 32; bits >>= 5) {
            text.append((char) ('?' + (32 | (bits & 31))));
        }
        text.append((char) ('?' + bits));
    }
}
