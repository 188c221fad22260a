package tourlens.streets.address;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds streets by name, however the name is abbreviated, spaced or mistyped. */
public final class StreetNames {
    // The fewest letters in which one typing error, and two, are looked for.
    private static final int LETTERS_FOR_ONE_EDIT = 4;
    private static final int LETTERS_FOR_TWO_EDITS = 12;

    private static final DamerauLevenshteinDistance EDITS = new DamerauLevenshteinDistance(2);

    /**
     * The streets that fit a name equally well.
     *
     * @param edits the typing errors that were assumed; leaving out "Avenue" or an article counts as one
     */
    record Found(List<Street> streets, int edits) {}

    /** One way to write a name, with the set of its letters as bits, and the words that no typing error may change. */
    private record Spelling(String key, int letters, List<String> fixedWords, Street street) {}

    private final Map<String, Set<Street>> full = new HashMap<>();
    private final Map<String, Set<Street>> alternative = new HashMap<>();
    private final Map<String, Set<Street>> bare = new HashMap<>();
    private final Map<Integer, List<Spelling>> byLength = new HashMap<>();

    StreetNames(List<Street> streets) {
        for (Street street : streets) {
            add(street.name(), street, full);
            street.otherNames().forEach(name -> add(name, street, alternative));
        }
    }

    /** Equal for the spellings of one name that differ in case, accents, umlauts, spaces or usual abbreviations. */
    public static String key(String name) {
        return key(Token.split(name));
    }

    static String key(List<Token> name) {
        return withOneLetterUmlauts(abbreviated(name));
    }

    private static String abbreviated(List<Token> name) {
        return joined(name, Vocabulary::shortForm);
    }

    private static String withOneLetterUmlauts(String text) {
        return text.replace("ae", "a").replace("oe", "o").replace("ue", "u");
    }

    private static String withTwoLetterUmlauts(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("(?<=[aouAOU])\\u0308", "e")
                .replace("ø", "oe")
                .replace("æ", "ae")
                .replace("a\u030a", "aa");
    }

    private static String joined(List<Token> name, UnaryOperator<String> form) {
        return name.stream().map(Token::text).map(form).collect(Collectors.joining());
    }

    /** The map's name is respelt, and not the typed one, since "Aeue" must not find "Au". */
    private void add(String name, Street street, Map<String, Set<Street>> names) {
        Stream.of(name, withTwoLetterUmlauts(name))
                .map(Token::split)
                .distinct()
                .forEach(tokens -> add(tokens, street, names));
        put(alternative, key(name), street);
        put(alternative, withOneLetterUmlauts(Token.joined(Token.split(name))), street);
    }

    private void add(List<Token> tokens, Street street, Map<String, Set<Street>> names) {
        String shortEnding = joined(tokens, Vocabulary::withShortEnding);
        put(names, Token.joined(tokens), street);
        put(names, abbreviated(tokens), street);
        put(alternative, shortEnding, street);
        put(bare, joined(tokens, word -> Vocabulary.isStreetType(word) ? "" : Vocabulary.shortForm(word)), street);
        put(
                bare,
                abbreviated(tokens.stream()
                        .dropWhile(token -> Vocabulary.isArticle(token.text()))
                        .toList()),
                street);
        List<String> fixedWords = fixedWords(tokens);
        Stream.of(Token.joined(tokens), abbreviated(tokens), shortEnding)
                .distinct()
                .forEach(key -> byLength.computeIfAbsent(key.length(), any -> new ArrayList<>())
                        .add(new Spelling(key, letters(key), fixedWords, street)));
    }

    private static void put(Map<String, Set<Street>> names, String key, Street street) {
        names.computeIfAbsent(key, any -> new LinkedHashSet<>(2)).add(street);
    }

    /** The streets of this name. */
    Optional<Found> exactly(List<Token> name) {
        String typed = Token.joined(name);
        String key = abbreviated(name);
        return Stream.of(full.get(typed), full.get(key), alternative.get(typed), alternative.get(key))
                .filter(Objects::nonNull)
                .findFirst()
                .map(streets -> new Found(List.copyOf(streets), 0));
    }

    /** The streets whose names are fewest edits away. Numbers, single letters, directions and types are never edited. */
    Optional<Found> approximately(List<Token> name) {
        String key = abbreviated(name);
        NavigableMap<Integer, Set<Street>> byEdits = new TreeMap<>();
        if (bare.containsKey(key) && !key.chars().allMatch(Character::isDigit)) {
            byEdits.put(1, new LinkedHashSet<>(bare.get(key)));
        }
        List<String> fixedWords = fixedWords(name);
        long free = name.stream()
                .filter(token -> !isFixed(token.text()))
                .mapToInt(token -> token.text().length())
                .sum();
        int allowed = free >= LETTERS_FOR_TWO_EDITS ? 2 : free >= LETTERS_FOR_ONE_EDIT ? 1 : 0;
        for (String typed : allowed == 0
                ? List.<String>of()
                : Stream.of(Token.joined(name), key).distinct().toList()) {
            int letters = letters(typed);
            for (int length = typed.length() - allowed; length <= typed.length() + allowed; length++) {
                for (Spelling spelling : byLength.getOrDefault(length, List.of())) {
                    // An edit adds at most one letter to the set, and takes at most one away.
                    if (Integer.bitCount(letters ^ spelling.letters) <= 2 * allowed && agree(fixedWords, spelling)) {
                        int edits = EDITS.apply(typed, spelling.key);
                        if (edits >= 0 && edits <= allowed) {
                            byEdits.computeIfAbsent(edits, any -> new LinkedHashSet<>())
                                    .add(spelling.street);
                        }
                    }
                }
            }
        }
        return Optional.ofNullable(byEdits.firstEntry())
                .map(fewest -> new Found(List.copyOf(fewest.getValue()), fewest.getKey()));
    }

    /** The streets with a name that holds these letters, those that start with them first. */
    List<Street> containing(List<Token> part) {
        String typed = Token.joined(part);
        String key = abbreviated(part);
        return byLength.values().stream()
                .flatMap(List::stream)
                .filter(spelling -> spelling.key.contains(typed) || (key.length() > 3 && spelling.key.contains(key)))
                .sorted(Comparator.comparing((Spelling spelling) -> !spelling.key.startsWith(typed))
                        .thenComparing(spelling -> spelling.street.name()))
                .map(Spelling::street)
                .distinct()
                .toList();
    }

    /** The street may have a type or direction more, since the typed one may be the mistyped word. */
    private static boolean agree(List<String> typed, Spelling spelling) {
        return spelling.fixedWords.containsAll(typed)
                && spelling.fixedWords.stream()
                        .filter(word -> !typed.contains(word))
                        .allMatch(word -> Vocabulary.isStreetType(word) || Vocabulary.isDirection(word));
    }

    private static List<String> fixedWords(List<Token> name) {
        return name.stream()
                .map(Token::text)
                .filter(StreetNames::isFixed)
                .map(Vocabulary::shortForm)
                .toList();
    }

    private static boolean isFixed(String word) {
        return word.length() == 1
                || Character.isDigit(Vocabulary.shortForm(word).charAt(0))
                || Vocabulary.isStreetType(word)
                || Vocabulary.isDirection(word);
    }

    private static int letters(String key) {
        return key.chars().reduce(0, (bits, letter) -> bits | 1 << (letter & 31));
    }
}
