package tourlens.io.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The units of loads and distances. */
public enum AmountUnit {
    KG(Kind.MASS, 1, "kg kgs kilo kilos kilogram kilograms kilogramm кг 公斤 千克"),
    LB(Kind.MASS, 0.45359237, "lb lbs pound pounds"),
    T(Kind.MASS, 1000, "t to tonne tonnes tonnen ton tons toneladas т 吨"),
    G(Kind.MASS, 0.001, "g gr gram grams gramm"),
    M3(Kind.VOLUME, 1, "m3 cbm м3"),
    L(Kind.VOLUME, 0.001, "l ltr litre litres liter liters litros л"),
    FT3(Kind.VOLUME, 0.028316846592, "ft3 cuft cft"),
    KM(Kind.LENGTH, 1000, "km kms kilometre kilometres kilometer kilometers км"),
    MILES(Kind.LENGTH, 1609.344, "mi mile miles"),
    METRES(Kind.LENGTH, 1, "m metre metres meter meters");

    public enum Kind {
        MASS,
        VOLUME,
        LENGTH
    }

    private static final Map<String, AmountUnit> BY_WORD = Arrays.stream(values())
            .flatMap(unit -> Stream.of(unit.words.split(" ")).map(word -> Map.entry(word, unit)))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    private final Kind kind;
    private final double size;
    private final String words;

    AmountUnit(Kind kind, double size, String words) {
        this.kind = kind;
        this.size = size;
        this.words = words;
    }

    public static Optional<AmountUnit> named(String word) {
        return Optional.ofNullable(BY_WORD.get(word.toLowerCase(Locale.ROOT).replace('³', '3')));
    }

    public static List<String> ofLoads() {
        return Arrays.stream(values())
                .filter(AmountUnit::isLoad)
                .map(AmountUnit::symbol)
                .toList();
    }

    public Kind kind() {
        return kind;
    }

    public boolean isLoad() {
        return kind != Kind.LENGTH;
    }

    public String symbol() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** An amount of this unit in another of its kind, rounded so that 1.1 t are exactly 1100 kg. */
    public double in(AmountUnit other, double amount) {
        return other == this || !Double.isFinite(amount)
                ? amount
                : BigDecimal.valueOf(amount * size / other.size)
                        .round(new MathContext(12))
                        .doubleValue();
    }
}
