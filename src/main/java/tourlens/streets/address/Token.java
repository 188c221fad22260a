package tourlens.streets.address;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A run of letters or of digits, without case or accents.
 *
 * @param gap what stands between it and the token before
 * @param ordinal whether digits were followed by an ending such as "th", which is dropped
 */
record Token(String text, Gap gap, boolean ordinal) {

    /** In rising order of strength: of several signs in one gap, the strongest counts. */
    enum Gap {
        NONE,
        SPACE,
        HYPHEN,
        SLASH,
        HASH,
        COMMA
    }

    private static final Pattern MARKS = Pattern.compile("[\\p{M}\\p{Cf}'’‘`ʼ]");
    private static final Pattern RUN = Pattern.compile("[0-9]+|\\p{L}+");
    private static final Set<String> ORDINAL_ENDINGS = Set.of("st", "nd", "rd", "th");

    /** Letters that have no accent to strip, each with its plain spelling. */
    private static final List<String> RESPELLINGS =
            List.of("ß", "ss", "ø", "o", "æ", "a", "œ", "o", "ł", "l", "đ", "d", "ı", "i");

    static List<Token> split(String text) {
        String folded = fold(text);
        List<Token> tokens = new ArrayList<>();
        int end = 0;
        for (Matcher run = RUN.matcher(folded); run.find(); end = run.end()) {
            Gap gap = tokens.isEmpty() ? Gap.COMMA : gapOf(folded.substring(end, run.start()));
            int last = tokens.size() - 1;
            if (last >= 0 && tokens.get(last).isDigits() && isOrdinalEnding(run.group(), gap)) {
                tokens.set(last, new Token(tokens.get(last).text, tokens.get(last).gap, true));
            } else {
                tokens.add(new Token(run.group(), gap, false));
            }
        }
        return tokens;
    }

    static String fold(String text) {
        String folded = MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        for (int index = 0; index < RESPELLINGS.size(); index += 2) {
            folded = folded.replace(RESPELLINGS.get(index), RESPELLINGS.get(index + 1));
        }
        return folded;
    }

    /** After a space, "st" and "rd" are Street and Road. */
    private static boolean isOrdinalEnding(String word, Gap gap) {
        return gap == Gap.NONE
                ? ORDINAL_ENDINGS.contains(word)
                : gap == Gap.SPACE && (word.equals("th") || word.equals("nd"));
    }

    private static Gap gapOf(String between) {
        return between.chars()
                .mapToObj(sign -> switch (sign) {
                    case ',', ';', '\n', '\r', '(', ')', '|' -> Gap.COMMA;
                    case '#' -> Gap.HASH;
                    case '/', '⁄' -> Gap.SLASH;
                    case '-', '‐', '–', '—' -> Gap.HYPHEN;
                    default -> Gap.SPACE;
                })
                .max(Comparator.naturalOrder())
                .map(gap -> gap == Gap.COMMA && between.contains("#") ? Gap.HASH : gap)
                .orElse(Gap.NONE);
    }

    static String joined(List<Token> tokens) {
        return tokens.stream().map(Token::text).collect(Collectors.joining());
    }

    boolean isDigits() {
        return text.charAt(0) <= '9';
    }

    /** Digits that may be a house number. */
    boolean isNumber() {
        return isDigits() && !ordinal && text.length() <= 6;
    }

    boolean isLetter() {
        return !isDigits() && text.length() == 1;
    }

    /** Whether a new part of the address starts here. */
    boolean startsPart() {
        return gap == Gap.COMMA || gap == Gap.HASH;
    }

    Token afterComma() {
        return new Token(text, Gap.COMMA, ordinal);
    }
}
