package tourlens.driver.places;

import javafx.scene.Group;
import tourlens.driver.logit.Feature;

/** What makes a driver serve one stop before another. Each changes its sign when the two change places. */
enum PrecedenceFeature implements Feature {
    BEFORE(Group.HISTORY, 2, "Past routes took the two places in this order"),
    SOON_BEFORE(Group.HISTORY, 0, "They did so within some twenty stops"),
    LATER_NEARBY(Group.HISTORY, 0, "Past routes served the second place later in their day"),
    LATER_IN_DISTRICT(Group.HISTORY, 0, "They served its surroundings later in their day"),
    SPARSER(Group.TRAVEL, 0, "The second stop's neighbours are farther away"),
    MORE_OUTLYING(Group.TRAVEL, 0, "The second stop is farther from the centre of the route");

    @SuppressWarnings("ImmutableEnumChecker") // A record of immutable values.
    private final Definition definition;

    PrecedenceFeature(Group group, double prior, String meaning) {
        definition = new Definition(group, prior, meaning);
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
