package tourlens.io.lines;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tourlens.model.BadInputException;

/** A line that holds something. */
public record Line(SourceLine place, String text) {
    private static final Pattern WORD = Pattern.compile("[^\\s\\h]++");

    public Stream<String> words() {
        return WORD.matcher(text).results().map(MatchResult::group);
    }

    /** In words. */
    public long length() {
        return words().count();
    }

    public boolean hasNumber() {
        return words().anyMatch(Numerals::isNumber);
    }

    /** The line's numbers, which must be just so many; {@code wanted} names what it should hold. */
    public double[] numbers(int count, String wanted, String advice) {
        double[] numbers = words().limit(count + 1L)
                .mapToDouble(word -> Numerals.parse(word, place))
                .toArray();
        if (numbers.length != count) {
            throw fault(wanted + " needs " + count + (count == 1 ? " number" : " numbers") + ", and the line has "
                    + length() + ". " + advice);
        }
        return numbers;
    }

    public BadInputException fault(String cause) {
        return place.fault(cause);
    }
}
