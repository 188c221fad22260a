package tourlens.io.solomon;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.io.file.Limits;
import tourlens.io.file.Numerals;
import tourlens.model.BadInputException;

/** A line that holds something, with its place for messages. */
record Line(Path file, int number, String text) {
    private static final Pattern WORD = Pattern.compile("[^\\s\\h]++");
    private static final int LONGEST_QUOTE = 20;

    /** Whether the line begins with one of the words, in any case. */
    boolean beginsWith(Set<String> upperCaseWords) {
        return words().limit(1).anyMatch(word -> upperCaseWords.contains(word.toUpperCase(Locale.ROOT)));
    }

    boolean hasNumber() {
        return words().anyMatch(Numerals::isPlain);
    }

    /** One number for each of the columns, which are named as a message would name them. */
    double[] numbers(List<String> columns) {
        long count = words().count();
        if (count != columns.size()) {
            throw fault("expected " + columns.size() + " numbers (" + String.join(", ", columns) + "), and found "
                    + count + ".");
        }
        List<String> words = words().toList();
        return IntStream.range(0, words.size())
                .mapToDouble(column -> parse(words.get(column), columns.get(column)))
                .toArray();
    }

    BadInputException fault(String cause) {
        return new BadInputException(file + ", line " + number + ": " + cause);
    }

    private double parse(String word, String column) {
        String quoted = "\"" + (word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "…" : word) + "\"";
        if (!Numerals.isPlain(word)) {
            throw fault("the " + column + " " + quoted + " is not a number. Write numbers with a decimal point.");
        }
        double value = Double.parseDouble(word);
        if (Math.abs(value) > Limits.LARGEST_VALUE) {
            throw fault("the " + column + " " + quoted + " is too large; the limit is 1e12.");
        }
        return value;
    }

    private Stream<String> words() {
        return WORD.matcher(text).results().map(MatchResult::group);
    }
}
