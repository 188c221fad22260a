package tourlens.io.table;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The name of a load dimension, by which deliveries, pickups and capacities find each other.
 *
 * @param text a unit's symbol, a word such as "pallets", or empty where a heading says no more than "demand"
 */
public record LoadName(String text) {
    private static final Set<String> PLAIN_WORDS = Heading.keysOf(
            "demand load loads pickup pick up pickups delivery deliver deliveries amount collect"
                    + " collection returns capacity cap max maximum vehicle van total gross order of no number in kapazitat capacite capacidad capacita");
    private static final Set<String> WEIGHTS =
            Heading.keysOf("weight wt mass payload gewicht nutzlast zuladung poids peso waga vikt vekt вес 重量");
    private static final Set<String> VOLUMES = Heading.keysOf("volume cube volumen ladevolumen объем 体积");

    public static LoadName of(AmountUnit unit) {
        return new LoadName(unit.symbol());
    }

    public static LoadName of(Heading heading) {
        return heading.amountUnit()
                .filter(AmountUnit::isLoad)
                .map(LoadName::of)
                .orElseGet(() -> new LoadName(heading.whole().stream()
                        .filter(word -> !PLAIN_WORDS.contains(word))
                        .collect(Collectors.joining(" "))));
    }

    public Optional<AmountUnit> unit() {
        return AmountUnit.named(text).filter(AmountUnit::isLoad);
    }

    /** What it measures, by its unit or its words. */
    public Optional<AmountUnit.Kind> kind() {
        List<String> words = List.of(text.split(" "));
        return unit().map(AmountUnit::kind)
                .or(() -> Optional.of(AmountUnit.Kind.MASS).filter(mass -> !Collections.disjoint(words, WEIGHTS)))
                .or(() -> Optional.of(AmountUnit.Kind.VOLUME).filter(volume -> !Collections.disjoint(words, VOLUMES)));
    }

    public boolean matches(LoadName other) {
        return Amount.singular(text).equalsIgnoreCase(Amount.singular(other.text))
                || (kind().isPresent() && kind().equals(other.kind()));
    }

    /** An amount under this name, in the other's unit. */
    public double in(LoadName other, double amount) {
        return unit().isPresent() && other.unit().isPresent()
                ? unit().get().in(other.unit().get(), amount)
                : amount;
    }
}
