package tourlens.streets.address;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A house number that can be compared. The block number 106-10 has the value 106,010.
 *
 * @param suffix the "a" of 12a, or the "/3" of 12/3
 */
record HouseNumber(int value, String suffix) {
    private static final int BLOCK = 1000;
    private static final int WIDEST_RANGE = 20;
    private static final Set<String> LATIN_SUFFIXES = Set.of("bis", "ter");
    private static final Pattern HYPHENATED = Pattern.compile("(\\d{1,4})-(\\d{1,3})\\D?");

    /** Every number that a map's value stands for: "12;14" and "12-16" are several. */
    static List<HouseNumber> onMap(String text, boolean blockNumbers) {
        List<Token> tokens = Token.split(text);
        List<HouseNumber> numbers = new ArrayList<>();
        for (int start = 0; start < tokens.size(); start++) {
            if (tokens.get(start).startsPart() && tokens.get(start).isNumber()) {
                List<Token> part = tokens.subList(start, start + lengthAt(tokens, start));
                int end = start + part.size();
                if (start > 0 && end < tokens.size() && !tokens.get(end).startsPart()) {
                    continue; // A floor, as in "13, 5th floor".
                }
                List<Integer> groups = groups(part);
                if (isRange(part) && !blockNumbers) {
                    int step = (groups.get(1) - groups.get(0)) % 2 == 0 ? 2 : 1;
                    for (int value = groups.get(0); value <= groups.get(1); value += step) {
                        numbers.add(new HouseNumber(value, ""));
                    }
                } else {
                    numbers.add(
                            blockNumbers && groups.size() == 1
                                    ? plain(part)
                                    : typed(part, false, blockNumbers).get(0));
                }
            }
        }
        return numbers;
    }

    /** How many tokens belong to the number that starts here: its groups of digits, and then a letter. */
    static int lengthAt(List<Token> tokens, int start) {
        int end = start + 1;
        while (end < tokens.size() && continues(tokens.get(end))) {
            end++;
        }
        return end - start + (end < tokens.size() && isSuffix(tokens.get(end)) ? 1 : 0);
    }

    private static boolean continues(Token token) {
        return token.isNumber()
                && !token.startsPart()
                && token.text().length() <= (token.gap() == Token.Gap.SPACE ? 2 : 3);
    }

    static boolean isSuffix(Token token) {
        return !token.startsPart() && (token.isLetter() || LATIN_SUFFIXES.contains(token.text()));
    }

    /** What a typed number may mean, the likeliest first. */
    static List<HouseNumber> typed(List<Token> tokens, boolean beforeStreet, boolean blockNumbers) {
        List<Integer> groups = groups(tokens);
        int first = groups.get(0);
        String letter = letter(tokens);
        if (groups.size() == 1) {
            // Without its hyphen, 112-45 is written 11245.
            HouseNumber split = new HouseNumber(first / 100 * BLOCK + first % 100, letter);
            return !blockNumbers || first < 100
                    ? List.of(plain(tokens))
                    : first < BLOCK ? List.of(plain(tokens), split) : List.of(split, plain(tokens));
        }
        int second = groups.get(1);
        if (blockNumbers && tokens.get(1).gap() != Token.Gap.SLASH) {
            return List.of(new HouseNumber(first * BLOCK + second, letter));
        }
        if (isRange(tokens)) {
            return List.of(new HouseNumber(first, ""), new HouseNumber(second, letter));
        }
        // Before the street a flat's number comes first (3/12 High Street), and after the street it comes last.
        return beforeStreet && groups.size() == 2
                ? List.of(new HouseNumber(second, letter))
                : List.of(new HouseNumber(first, "/" + second), new HouseNumber(first, ""));
    }

    /** Whether there are enough hyphenated numbers to tell, and most of them are no ranges. */
    static boolean areBlockNumbers(Stream<String> numbers, int enough) {
        List<Boolean> votes = numbers.map(HYPHENATED::matcher)
                .filter(Matcher::matches)
                .map(number -> number.group(2).length() > 1 && !isRange(Token.split(number.group())))
                .toList();
        return votes.size() >= enough && 2 * Collections.frequency(votes, true) > votes.size();
    }

    private static boolean isRange(List<Token> tokens) {
        List<Integer> groups = groups(tokens);
        return groups.size() > 1
                && tokens.get(1).gap() == Token.Gap.HYPHEN
                && groups.get(1) > groups.get(0)
                && groups.get(1) - groups.get(0) <= WIDEST_RANGE;
    }

    private static HouseNumber plain(List<Token> tokens) {
        return new HouseNumber(groups(tokens).get(0), letter(tokens));
    }

    private static List<Integer> groups(List<Token> tokens) {
        return tokens.stream()
                .takeWhile(Token::isNumber)
                .map(token -> Integer.parseInt(token.text()))
                .toList();
    }

    private static String letter(List<Token> tokens) {
        Token last = tokens.get(tokens.size() - 1);
        return last.isDigits() ? "" : last.text();
    }

    boolean isOnSameSideAs(HouseNumber other) {
        return (value - other.value) % 2 == 0;
    }

    String text(boolean blockNumbers) {
        return blockNumbers && value >= BLOCK
                ? String.format(Locale.ROOT, "%d-%02d%s", value / BLOCK, value % BLOCK, suffix)
                : value + suffix;
    }
}
