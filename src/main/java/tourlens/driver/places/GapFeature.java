package tourlens.driver.places;

import javafx.scene.Group;
import tourlens.driver.logit.Feature;

/** What tells the gap between two stops: the difference of their ranks in the driver's order. */
enum GapFeature implements Feature {
    CONSTANT(Group.TRAVEL, 1, "1"),
    STOPS(Group.TRAVEL, -1, "Log number of stops on the route"),
    TIME(Group.TRAVEL, 0, "Log travel time"),
    NEARER(Group.TRAVEL, 0, "Log number of stops that are nearer to either"),
    CLUSTER(Group.TRAVEL, 0, "Log size of the least single-linkage cluster with both"),
    SAMPLED(Group.TRAVEL, 1, "Log mean gap in the sampled tours"),
    SAMPLED_LOG(Group.TRAVEL, 0, "Mean log gap in the sampled tours"),
    MATCHED(Group.HISTORY, 0, "Past routes served both places"),
    LOG_GAP(Group.HISTORY, 0, "Log number of stops that they served in between"),
    TOGETHER(Group.HISTORY, -1, "They served both within a few stops"),
    MATCHED_WIDELY(Group.HISTORY, 0, "Past routes passed near both places"),
    LOG_GAP_WIDELY(Group.HISTORY, 0, "Log number of stops that those served in between"),
    TOGETHER_WIDELY(Group.HISTORY, 0, "Those passed both within a few stops"),
    MATCHED_TIME(Group.HISTORY, 0, "Log travel time, where past routes served both"),
    APART(Group.HISTORY, 0, "Past routes passed near only one of them");

    @SuppressWarnings("ImmutableEnumChecker") // A record of immutable values.
    private final Definition definition;

    GapFeature(Group group, double prior, String meaning) {
        definition = new Definition(group, prior, meaning);
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
