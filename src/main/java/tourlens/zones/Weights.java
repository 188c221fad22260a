package tourlens.zones;

import java.util.Arrays;
import java.util.List;
import tourlens.method.Parameter;
import tourlens.method.Settings;

/**
 * The heuristic's five numbers. Models store them under these names.
 *
 * @param superZoneWeight w1 in Dao et al.
 * @param subZoneWeight w2
 * @param windowWeight w3
 * @param allowedDetour max_allowed
 * @param changeCost m
 */
record Weights(
        double superZoneWeight, double subZoneWeight, double windowWeight, double allowedDetour, double changeCost) {
    static final Parameter.Range SUPER_ZONE = new Parameter.Range(
            "super-zone-weight",
            "Super-zone rule",
            "w1",
            "How much finishing a super-zone before the next counts against drive time.",
            0,
            1,
            0.01,
            0,
            "",
            false);
    static final Parameter.Range SUB_ZONE = new Parameter.Range(
            "sub-zone-weight",
            "Sub-zone rule",
            "w2",
            "How much keeping zones with the same last letter together counts against drive time.",
            0,
            1,
            0.01,
            0,
            "",
            false);
    static final Parameter.Range WINDOWS = new Parameter.Range(
            "window-weight",
            "Time windows",
            "w3",
            "How much lateness counts against finishing early, when stops are ordered within a zone.",
            0,
            1,
            0.01,
            0,
            "",
            false);
    static final Parameter.Range DETOUR = new Parameter.Range(
            "allowed-detour",
            "Allowed detour",
            "max_allowed",
            "The most drive time that may be added to make the zone tour keep both rules fully.",
            0,
            1200,
            10,
            0,
            "s",
            false);
    static final Parameter.Range CHANGE = new Parameter.Range(
            "change-cost",
            "Cost of a change",
            "m",
            "The drive time that one change of super-zone or sub-zone is worth, before the weights.",
            0,
            1000,
            10,
            0,
            "s",
            true);

    static final List<Parameter.Range> PARAMETERS = List.of(SUPER_ZONE, SUB_ZONE, WINDOWS, DETOUR, CHANGE);

    Weights {
        check(SUPER_ZONE, superZoneWeight);
        check(SUB_ZONE, subZoneWeight);
        check(WINDOWS, windowWeight);
        check(DETOUR, allowedDetour);
        check(CHANGE, changeCost);
    }

    /** The parameters, with these values as their defaults. */
    List<Parameter> asDefaults() {
        return PARAMETERS.stream()
                .<Parameter>map(range -> range.withStandard(of(range)))
                .toList();
    }

    Weights changedBy(Settings settings) {
        double[] values = values();
        Arrays.setAll(values, index -> settings.of(PARAMETERS.get(index).withStandard(values[index])));
        return new Weights(values[0], values[1], values[2], values[3], values[4]);
    }

    Weights with(Parameter.Range parameter, double value) {
        return changedBy(Settings.DEFAULTS.with(parameter, value));
    }

    double of(Parameter.Range parameter) {
        return values()[PARAMETERS.indexOf(parameter)];
    }

    private double[] values() {
        return new double[] {superZoneWeight, subZoneWeight, windowWeight, allowedDetour, changeCost};
    }

    private static void check(Parameter.Range range, double value) {
        if (!(value >= range.least() && value <= range.most())) {
            throw new IllegalArgumentException(range.name() + " must be from " + range.format(range.least()) + " to "
                    + range.format(range.most()) + ", not " + value);
        }
    }
}
