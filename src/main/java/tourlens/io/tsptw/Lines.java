package tourlens.io.tsptw;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tourlens.io.file.Numerals;
import tourlens.model.BadInputException;

/** A cursor over the lines of a file that hold something besides a comment. */
final class Lines {
    private static final Pattern WORD = Pattern.compile("[^\\s\\h\\x1A]++");
    private static final int LINES_AHEAD = 3;
    private static final int LONGEST_QUOTE = 20;
    /** Beyond this, sums of times lose their decimals. */
    private static final double LARGEST = 1e12;

    /** One line, without its comment. */
    record Line(int number, String text) {
        Stream<String> words() {
            return WORD.matcher(text).results().map(MatchResult::group);
        }

        long length() {
            return words().count();
        }

        boolean hasNumber() {
            return words().anyMatch(Numerals::isPlain);
        }
    }

    private final Path file;
    private final Iterator<String> rest;
    private int linesRead;
    private int lastFilled;
    private final ArrayDeque<Line> ahead = new ArrayDeque<>();

    Lines(Path file, String text) {
        this.file = file;
        rest = text.lines().iterator();
        advance();
    }

    Optional<Line> peek() {
        return Optional.ofNullable(ahead.peek());
    }

    /** How many words each of the next few lines has. */
    List<Long> lengthsAhead() {
        return ahead.stream().map(Line::length).toList();
    }

    /** Takes the next line, which must be there; {@code wanted} names what it should hold. */
    Line take(String wanted) {
        Line line = ahead.poll();
        if (line == null) {
            throw new BadInputException(place(Math.max(1, lastFilled)) + ": the file ends before " + wanted
                    + ". Check the count at its top, and that the file is whole.");
        }
        lastFilled = line.number();
        advance();
        return line;
    }

    /** The numbers of a line, which must be just so many. */
    double[] numbers(Line line, int count, String wanted) {
        double[] numbers = line.words()
                .limit(count + 1L)
                .mapToDouble(word -> number(line, word))
                .toArray();
        if (numbers.length != count) {
            throw fault(
                    line,
                    wanted + " needs " + count + (count == 1 ? " number" : " numbers") + ", and the line has "
                            + line.length() + ". Check the line, and the count at the top of the file.");
        }
        return numbers;
    }

    private double number(Line line, String word) {
        String quoted = "\"" + (word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "…" : word) + "\"";
        if (!Numerals.isPlain(word)) {
            throw fault(
                    line, quoted + " is not a number. Write numbers with a decimal point, and spaces between them.");
        }
        double value = Double.parseDouble(word);
        if (Math.abs(value) > LARGEST) {
            throw fault(line, quoted + " is too large; the limit is 1e12.");
        }
        return value;
    }

    BadInputException fault(Line line, String cause) {
        return new BadInputException(place(line.number()) + ": " + cause);
    }

    String place(int lineNumber) {
        return file + ", line " + lineNumber;
    }

    private void advance() {
        while (ahead.size() < LINES_AHEAD && rest.hasNext()) {
            String text = rest.next();
            linesRead++;
            int comment = text.indexOf('#');
            String content = comment < 0 ? text : text.substring(0, comment);
            if (WORD.matcher(content).find()) {
                ahead.add(new Line(linesRead, content));
            }
        }
    }
}
