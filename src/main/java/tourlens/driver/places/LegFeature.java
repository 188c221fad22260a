package tourlens.driver.places;

import javafx.scene.Group;
import tourlens.driver.logit.Feature;

/** What makes a driver take one stop next and not another. */
enum LegFeature implements Feature {
    TIME(Group.TRAVEL, -3, "Log travel time"),
    MATCHED(Group.HISTORY, -1, "Past routes served both places"),
    LOG_GAP(Group.HISTORY, 0, "Log number of stops that they served in between"),
    TOGETHER(Group.HISTORY, 3, "They served both within a few stops"),
    MATCHED_WIDELY(Group.HISTORY, 0, "Past routes passed near both places"),
    LOG_GAP_WIDELY(Group.HISTORY, 0, "Log number of stops that those served in between"),
    TOGETHER_WIDELY(Group.HISTORY, 1, "Those passed both within a few stops");

    @SuppressWarnings("ImmutableEnumChecker") // A record of immutable values.
    private final Definition definition;

    LegFeature(Group group, double prior, String meaning) {
        definition = new Definition(group, prior, meaning);
    }

    @Override
    public Definition definition() {
        return definition;
    }

    /** In the order of the constants. */
    static double[] measure(double logTime, PairHistory pair) {
        return new double[] {
            logTime,
            pair.narrow().matched(),
            pair.narrow().logGap(),
            pair.narrow().together(),
            pair.wide().matched(),
            pair.wide().logGap(),
            pair.wide().together()
        };
    }
}
