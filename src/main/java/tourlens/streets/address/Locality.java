package tourlens.streets.address;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an address says beside its street and number: a postcode, towns, and words that the extract does not know. */
final class Locality {
    private static final int LONGEST_NAME = 6;
    private static final int POSTCODE_DIGITS = 4;

    /** How well a site agrees with the locality, in rising order. */
    enum Fit {
        CONTRADICTED,
        /** Nothing is said, or the site lies just outside what is. */
        POSSIBLE,
        POSTCODE_OR_TOWN,
        POSTCODE_AND_TOWN;

        boolean isConfirmed() {
            return compareTo(POSSIBLE) > 0;
        }
    }

    private final Gazetteer gazetteer;
    private final List<Gazetteer.Area> towns = new ArrayList<>();
    private Gazetteer.@Nullable Area postcode;
    private String postcodeText = "";
    private int unknownWords;
    private int strayNumbers;

    /** The tokens are all but those of the street, the number and the flat. */
    Locality(Gazetteer gazetteer, List<Token> tokens) {
        this.gazetteer = gazetteer;
        List<Token> words = new ArrayList<>();
        for (int at = 0; at < tokens.size(); ) {
            Token token = tokens.get(at);
            int length = postcode == null ? readPostcode(tokens, at) : 0;
            if (length > 0 || token.startsPart() || token.isDigits()) {
                readWords(words);
                words.clear();
            }
            if (length == 0 && token.isDigits()) {
                readDigits(token);
            } else if (length == 0) {
                words.add(token);
            }
            at += Math.max(1, length);
        }
        readWords(words);
    }

    private int readPostcode(List<Token> tokens, int start) {
        for (int end = Math.min(tokens.size(), start + LONGEST_NAME); end > start && postcode == null; end--) {
            postcode = gazetteer.postcode(tokens.subList(start, end));
            if (postcode != null) {
                postcodeText = Token.joined(tokens.subList(start, end));
                return end - start;
            }
        }
        return 0;
    }

    private void readDigits(Token token) {
        if (token.text().length() < POSTCODE_DIGITS) {
            strayNumbers++;
        } else if (postcodeText.isEmpty() && gazetteer.hasPostcodes()) {
            postcodeText = token.text();
        }
    }

    /** A town counts only with no unknown word beside it, since West Hempstead is not Hempstead. */
    private void readWords(List<Token> words) {
        List<Gazetteer.Area> named = new ArrayList<>();
        int unknown = 0;
        for (int at = 0; at < words.size(); ) {
            int length = readName(words.subList(at, words.size()), named);
            // One or two letters are a state, a country's prefix or a staircase.
            unknown += length == 0 && words.get(at).text().length() > 2 ? 1 : 0;
            at += Math.max(1, length);
        }
        if (unknown == 0) {
            towns.addAll(named);
        }
        unknownWords += unknown;
    }

    private int readName(List<Token> words, List<Gazetteer.Area> named) {
        for (boolean mistyped : List.of(false, true)) {
            for (int length = Math.min(words.size(), LONGEST_NAME); length > 0; length--) {
                List<Token> name = words.subList(0, length);
                Gazetteer.Area town = mistyped ? gazetteer.mistypedTown(name) : gazetteer.town(name);
                if (town != null) {
                    named.add(town);
                }
                if (town != null || gazetteer.isRegion(name)) {
                    return length;
                }
            }
        }
        return 0;
    }

    int unknownWords() {
        return unknownWords;
    }

    /** Short numbers that are neither the house's nor a postcode. */
    int strayNumbers() {
        return strayNumbers;
    }

    boolean hasPostcodeOf(Site site) {
        return postcode != null && gazetteer.hasPostcode(site, postcode);
    }

    /** A right postcode outweighs any town, since postal towns often differ from the map's. */
    Fit fit(Site site) {
        boolean inTown = towns.stream().anyMatch(town -> gazetteer.isIn(site, town));
        if (hasPostcodeOf(site)) {
            return inTown ? Fit.POSTCODE_AND_TOWN : Fit.POSTCODE_OR_TOWN;
        }
        if (inTown) {
            return isPlausiblePostcode(site) ? Fit.POSTCODE_OR_TOWN : Fit.CONTRADICTED;
        }
        boolean nearTown = towns.stream().anyMatch(town -> town.isNear(site.position()));
        boolean possible;
        if (postcodeText.isEmpty()) {
            possible = towns.isEmpty() ? unknownWords == 0 || !gazetteer.hasTowns() : nearTown;
        } else {
            possible = postcode != null && postcode.isNear(site.position()) && (towns.isEmpty() || nearTown);
        }
        return possible ? Fit.POSSIBLE : Fit.CONTRADICTED;
    }

    /** A postcode that starts otherwise belongs to another town of the same name. */
    private boolean isPlausiblePostcode(Site site) {
        return postcodeText.isEmpty()
                || site.postcode().isEmpty()
                || (postcode != null && postcode.isNear(site.position()))
                || Token.fold(site.postcode()).startsWith(postcodeText.substring(0, 2));
    }
}
