package tourlens.io.lines;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A cursor over the lines of a file that hold something. */
public final class Lines {
    private static final int LINES_AHEAD = 3;

    private final Path file;
    private final Iterator<String> rest;
    private final Deque<Line> ahead = new ArrayDeque<>();
    private int linesRead;
    private int lastTaken = 1;

    /** The texts are those of all lines, empty ones too, so that they can be counted. */
    public Lines(Path file, Stream<String> texts) {
        this.file = file;
        rest = texts.iterator();
        advance();
    }

    public Optional<Line> peek() {
        return Optional.ofNullable(ahead.peek());
    }

    /** The next three lines, or as many as are left. */
    public List<Line> ahead() {
        return List.copyOf(ahead);
    }

    /** Takes the next line, which must be there; {@code wanted} names what it should hold. */
    public Line take(String wanted) {
        Line line = ahead.poll();
        if (line == null) {
            throw new SourceLine(file, lastTaken).fault("the file ends before " + wanted + ". Check that it is whole.");
        }
        lastTaken = line.place().line();
        advance();
        return line;
    }

    private void advance() {
        while (ahead.size() < LINES_AHEAD && rest.hasNext()) {
            String text = rest.next();
            linesRead++;
            if (!text.isBlank()) {
                ahead.add(new Line(new SourceLine(file, linesRead), text));
            }
        }
    }
}
