package tourlens.io.table.travel;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import tourlens.io.file.Excerpt;
import tourlens.io.table.Amount;
import tourlens.io.table.AmountUnit;
import tourlens.io.table.Answers;
import tourlens.io.table.DurationParser;
import tourlens.io.table.Heading;
import tourlens.io.table.NumberParser;
import tourlens.model.BadInputException;

/**
 * What the numbers of a travel table measure.
 *
 * @param size seconds, or for distances metres
 * @param stated false where nothing names the unit
 */
record LegUnit(boolean isDistance, double size, boolean stated) {
    static final List<String> CHOICES = List.of("seconds", "minutes", "hours", "km", "miles", "metres");

    private static final Set<String> DISTANCES =
            Heading.keysOf("distance distances dist length entfernung distanz strecke distancia distanza afstand");

    /** By the answer, or else by the heading, or else by the unit in a cell. */
    static LegUnit of(Answers answers, Heading heading, String firstCell) {
        return answers.to(Answers.TRAVEL_UNIT)
                .map(word -> named(word.toLowerCase(Locale.ROOT))
                        .orElseThrow(() -> new BadInputException(Answers.TRAVEL_UNIT + " cannot be "
                                + Excerpt.quoted(word) + ". Choose " + String.join(" or ", CHOICES) + ".")))
                .orElseGet(() -> shownBy(heading, firstCell));
    }

    static LegUnit shownBy(Heading heading, String firstCell) {
        String word = Amount.in(firstCell).map(Amount::word).orElse("");
        if (namesDistance(heading)
                || (heading.unit().isEmpty()
                        && named(word).filter(LegUnit::isDistance).isPresent())) {
            return heading.amountUnit()
                    .or(() -> AmountUnit.named(word))
                    .filter(unit -> !unit.isLoad())
                    .map(LegUnit::of)
                    .orElse(new LegUnit(true, 1000, false));
        }
        return new LegUnit(
                false,
                heading.unit().orElse(1.0),
                heading.unit().isPresent() || Double.isNaN(NumberParser.ungrouped(firstCell)));
    }

    /** On its own, "m" is minutes. */
    static boolean namesDistance(Heading heading) {
        return !Collections.disjoint(heading.whole(), DISTANCES)
                ? heading.unit().isEmpty() || heading.whole().contains("m")
                : heading.unit().isEmpty()
                        && heading.amountUnit().filter(unit -> !unit.isLoad()).isPresent();
    }

    static Optional<LegUnit> named(String word) {
        return DurationParser.secondsIn(word)
                .map(seconds -> new LegUnit(false, seconds, true))
                .or(() -> AmountUnit.named(word).filter(unit -> !unit.isLoad()).map(LegUnit::of));
    }

    private static LegUnit of(AmountUnit unit) {
        return new LegUnit(true, unit.in(AmountUnit.METRES, 1), true);
    }

    String word() {
        return CHOICES.stream()
                .filter(choice -> named(choice).equals(Optional.of(new LegUnit(isDistance, size, true))))
                .findFirst()
                .orElse("milliseconds");
    }
}
