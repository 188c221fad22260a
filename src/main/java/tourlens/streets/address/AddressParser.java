package tourlens.streets.address;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Splits an address into street, number and locality. It needs no rules of a country's order: it tries every run of words
 * as a street's name, and keeps the reading that explains most of the text.
 */
final class AddressParser {
    private static final int LONGEST_ADDRESS = 300;
    private static final int MOST_TOKENS = 40;
    private static final int LONGEST_NAME = 8;

    // Penalties. An edit costs less than an unknown word, so "Altte Landstrasse" is not read as "Landstrasse".
    private static final int EDIT = 2;
    private static final int UNKNOWN_WORD = 3;
    private static final int DOUBT = 3;
    private static final int NO_NUMBER = 8;
    private static final int NUMBER_ACROSS_COMMA = 1;

    private static final Comparator<ParsedAddress> BEST_FIRST =
            Comparator.comparingInt(ParsedAddress::penalty).thenComparingInt(parsed -> -parsed.nameLength());

    private final StreetNames names;
    private final Gazetteer gazetteer;

    AddressParser(StreetNames names, Gazetteer gazetteer) {
        this.names = names;
        this.gazetteer = gazetteer;
    }

    /** Empty if no words name a street, or if the text is far too long for an address. */
    Optional<ParsedAddress> parse(String text) {
        List<Token> tokens = text.length() > LONGEST_ADDRESS ? List.of() : Token.split(text);
        if (tokens.size() > MOST_TOKENS) {
            return Optional.empty();
        }
        Optional<ParsedAddress> exact = best(tokens, names::exactly);
        if (exact.filter(parsed -> parsed.penalty() <= EDIT).isPresent()) {
            return exact;
        }
        return Stream.concat(exact.stream(), best(tokens, names::approximately).stream())
                .min(BEST_FIRST);
    }

    private Optional<ParsedAddress> best(
            List<Token> tokens, Function<List<Token>, Optional<StreetNames.Found>> lookUp) {
        List<ParsedAddress> readings = new ArrayList<>();
        for (int start = 0; start < tokens.size(); start++) {
            for (int end = start + 1; end <= Math.min(tokens.size(), start + LONGEST_NAME); end++) {
                if (end > start + 1 && tokens.get(end - 1).startsPart()) {
                    break;
                }
                List<Token> name = tokens.subList(start, end);
                List<Token> before = tokens.subList(0, start);
                List<Token> after = tokens.subList(end, tokens.size());
                lookUp.apply(name).ifPresent(found -> readings.add(read(found, before, name, after)));
            }
        }
        return readings.stream().min(BEST_FIRST);
    }

    private ParsedAddress read(StreetNames.Found found, List<Token> head, List<Token> name, List<Token> tail) {
        List<Token> before = withoutFlat(head);
        List<Token> after = withoutFlat(tail);
        boolean joinedBefore = !before.isEmpty() && !name.get(0).startsPart();
        boolean joinedAfter = !after.isEmpty() && !after.get(0).startsPart();
        int lengthBefore = numberAtEnd(before, joinedBefore);
        int lengthAfter = numberAtStart(after, joinedAfter);
        boolean first = lengthBefore > 0 && (lengthAfter == 0 || (joinedBefore && !endsInPostcode(before)));
        List<Token> number =
                first ? before.subList(before.size() - lengthBefore, before.size()) : after.subList(0, lengthAfter);

        List<Token> rest = new ArrayList<>(before.subList(0, before.size() - (first ? lengthBefore : 0)));
        int restBefore = rest.size();
        rest.addAll(after.subList(first ? 0 : lengthAfter, after.size()));
        if (rest.size() > restBefore) {
            rest.set(restBefore, rest.get(restBefore).afterComma());
        }
        Locality locality = new Locality(gazetteer, rest);

        // In "3 Landstrasse 20", either number may be the flat's.
        boolean twoNumbers =
                first && joinedAfter && lengthAfter > 0 && after.get(0).text().length() < 4;
        boolean doubtful = twoNumbers
                || (joinedBefore && (first ? endsInDirection(number) : endsInUnknownWord(before)))
                || (joinedAfter && (first || number.isEmpty()) && extendsName(after.get(0)) && !startsWithTown(after))
                || (number.isEmpty() && (locality.strayNumbers() > 0 || locality.unknownWords() > 0));
        int penalty = EDIT * found.edits()
                + UNKNOWN_WORD * locality.unknownWords()
                + locality.strayNumbers()
                + (doubtful ? DOUBT : 0)
                + (number.isEmpty() ? NO_NUMBER : (first ? joinedBefore : joinedAfter) ? 0 : NUMBER_ACROSS_COMMA);
        return new ParsedAddress(
                found,
                number,
                first,
                locality,
                doubtful,
                penalty,
                Token.joined(name).length());
    }

    /** The length of the house number that ends these tokens; across a comma it must stand alone. */
    private static int numberAtEnd(List<Token> tokens, boolean joined) {
        for (int start = Math.max(0, tokens.size() - 4); start < tokens.size(); start++) {
            if (tokens.get(start).isNumber()
                    && start + HouseNumber.lengthAt(tokens, start) == tokens.size()
                    && (joined || tokens.get(start).startsPart())) {
                return tokens.size() - start;
            }
        }
        return 0;
    }

    /** The length of the house number that starts these tokens. Four or five digits there are mostly a postcode. */
    private int numberAtStart(List<Token> tokens, boolean joined) {
        if (tokens.isEmpty() || !tokens.get(0).isNumber()) {
            return 0;
        }
        int length = HouseNumber.lengthAt(tokens, 0);
        boolean alone = length == tokens.size() || tokens.get(length).startsPart();
        boolean isShort = tokens.get(0).text().length() < 4;
        boolean isPostcode = gazetteer.postcode(tokens.subList(0, 1)) != null;
        if (joined) {
            return isShort || (alone && !isPostcode) ? length : 0;
        }
        return isShort && (alone || !isPostcode) ? length : 0;
    }

    private boolean endsInPostcode(List<Token> tokens) {
        Token last = tokens.get(tokens.size() - 1);
        return last.text().length() > 3 && gazetteer.postcode(List.of(last)) != null;
    }

    /** In "12 N Main St" the letter is no part of the number. */
    private static boolean endsInDirection(List<Token> number) {
        Token last = number.get(number.size() - 1);
        return last.gap() != Token.Gap.NONE && Vocabulary.isDirection(last.text());
    }

    private boolean endsInUnknownWord(List<Token> tokens) {
        return !endsInPostcode(tokens)
                && IntStream.range(0, tokens.size())
                        .allMatch(start -> gazetteer.town(tokens.subList(start, tokens.size())) == null);
    }

    private static boolean extendsName(Token next) {
        return Vocabulary.isDirection(next.text()) || Vocabulary.isStreetType(next.text());
    }

    private boolean startsWithTown(List<Token> tokens) {
        return IntStream.rangeClosed(1, tokens.size()).anyMatch(end -> gazetteer.town(tokens.subList(0, end)) != null);
    }

    /** Leaves out "Flat 3b", "#4", "2nd floor" and the "No." of a house number. */
    private static List<Token> withoutFlat(List<Token> tokens) {
        List<Token> kept = new ArrayList<>();
        for (int at = 0; at < tokens.size(); ) {
            int length = flatLength(tokens, at);
            if (length == 0 && !isNumberSign(tokens, at)) {
                kept.add(at > 0 && endsFlat(tokens, at) ? tokens.get(at).afterComma() : tokens.get(at));
            }
            at += Math.max(1, length);
        }
        return kept;
    }

    private static boolean endsFlat(List<Token> tokens, int end) {
        return IntStream.range(0, end).anyMatch(start -> start + flatLength(tokens, start) == end);
    }

    private static boolean isNumberSign(List<Token> tokens, int at) {
        return Vocabulary.isNumberSign(tokens.get(at).text())
                && at + 1 < tokens.size()
                && tokens.get(at + 1).isNumber();
    }

    private static int flatLength(List<Token> tokens, int at) {
        Token token = tokens.get(at);
        if (token.gap() == Token.Gap.HASH) {
            return labelLength(tokens, at);
        }
        if (at + 1 == tokens.size() || tokens.get(at + 1).gap() == Token.Gap.COMMA) {
            return 0;
        }
        Token next = tokens.get(at + 1);
        boolean isLabel = next.isDigits() || next.isLetter();
        // FL before a long number is Florida or Liechtenstein.
        if (isLabel
                && (Vocabulary.isUnit(token.text())
                        || (Vocabulary.isFloor(token.text()) && next.text().length() < 3))) {
            return 1 + labelLength(tokens, at + 1);
        }
        boolean numbersFloor = token.ordinal() || (token.isDigits() && (at > 0 || token.startsPart()));
        return numbersFloor
                        && Vocabulary.isFloor(next.text())
                        && flatLength(tokens, at + 1) == 0
                        && !isPrefix(tokens, at + 1)
                ? 2
                : 0;
    }

    private static boolean isPrefix(List<Token> tokens, int at) {
        return tokens.get(at).text().equals("fl")
                && at + 1 < tokens.size()
                && !tokens.get(at + 1).startsPart()
                && tokens.get(at + 1).isDigits();
    }

    /** "3", "3b" or "B-12". */
    private static int labelLength(List<Token> tokens, int start) {
        int end = start + 1;
        while (end < tokens.size()
                && (tokens.get(end).gap() == Token.Gap.NONE
                        || (tokens.get(end).gap() == Token.Gap.HYPHEN
                                && tokens.get(end - 1).isLetter()))) {
            end++;
        }
        return end - start;
    }
}
