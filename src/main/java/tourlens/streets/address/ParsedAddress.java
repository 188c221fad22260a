package tourlens.streets.address;

import java.util.List;

/**
 * One way to read an address.
 *
 * @param number the house number's tokens; empty if there is none
 * @param doubtful whether a word beside the street's name may be part of a longer name that the map lacks, or either of two numbers the house's
 * @param penalty how much of the text the reading leaves unexplained or had to correct
 * @param nameLength the letters and digits in the typed name
 */
record ParsedAddress(
        StreetNames.Found found,
        List<Token> number,
        boolean numberFirst,
        Locality locality,
        boolean doubtful,
        int penalty,
        int nameLength) {

    /** What the house number may mean on this street, the likeliest first. */
    List<HouseNumber> numbersOn(Street street) {
        return number.isEmpty() ? List.of() : HouseNumber.typed(number, numberFirst, street.hasBlockNumbers());
    }
}
