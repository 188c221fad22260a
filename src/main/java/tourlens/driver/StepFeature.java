package tourlens.driver;

import tourlens.driver.logit.Feature;

/** What makes a driver take one zone next and not another. */
enum StepFeature implements Feature {
    START_AT_HEAD(Group.STRUCTURE, 1, "First zone: is first in the planned order"),
    START_PLACE(Group.STRUCTURE, -1, "First zone: log place in the planned order"),
    START_TIME(Group.TRAVEL, 0, "First zone: log time from the station"),
    START_FAMILIAR(Group.HISTORY, 1, "First zone: drivers started there"),
    LEAST_TIME(Group.TRAVEL, -1, "Log time between the closest stops"),
    MEAN_TIME(Group.TRAVEL, -1, "Log mean time between the stops"),
    REMOTE(Group.TRAVEL, 0, "Mean log time on to the zones left"),
    DETACHED(Group.TRAVEL, 0, "Log time from the zone left before it in the planned order"),
    NEXT(Group.STRUCTURE, 1, "Is the next zone left in the planned order"),
    NEXT_DIRECTLY(Group.STRUCTURE, 1, "Follows directly in the planned order"),
    NEXT_IF_FAITHFUL(Group.STRUCTURE, 0, "Is next, times the share of steps as planned so far"),
    JUMP(Group.STRUCTURE, 0, "Log places away in the planned order"),
    EARLIEST(Group.STRUCTURE, 1, "Is the earliest zone left in the planned order"),
    PASSED_OVER(Group.STRUCTURE, 0, "Log count of the zones left before it in the planned order"),
    SAME_CLUSTER(Group.STRUCTURE, 0, "Is in the same cluster"),
    SAME_SUPER_ZONE(Group.STRUCTURE, 0, "Is in the same super-zone"),
    FAMILIAR(Group.HISTORY, 1, "Log count of drivers who took this step"),
    FAMILIAR_REVERSED(Group.HISTORY, 0, "Log count of drivers who took it the other way");

    @SuppressWarnings("ImmutableEnumChecker") // A record of immutable values.
    private final Definition definition;

    StepFeature(Group group, double prior, String meaning) {
        definition = new Definition(group, prior, meaning);
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
