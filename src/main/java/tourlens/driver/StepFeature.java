package tourlens.driver;

/** What makes a driver take one zone next and not another. */
enum StepFeature implements Feature {
    START_AT_HEAD(Group.STRUCTURE, "First zone: heads the reading"),
    START_PLACE(Group.STRUCTURE, "First zone: log place in the reading"),
    START_TIME(Group.TRAVEL, "First zone: log time from the station"),
    START_FAMILIAR(Group.HISTORY, "First zone: drivers started there"),
    LEAST_TIME(Group.TRAVEL, "Log time between the closest stops"),
    MEAN_TIME(Group.TRAVEL, "Log mean time between the stops"),
    REMOTE(Group.TRAVEL, "Mean log time on to the zones left"),
    DETACHED(Group.TRAVEL, "Log time from the zone left before it in the reading"),
    NEXT(Group.STRUCTURE, "Is the next zone left in the reading"),
    NEXT_DIRECTLY(Group.STRUCTURE, "Follows directly in the reading"),
    NEXT_IF_FAITHFUL(Group.STRUCTURE, "Is next, times the share of steps in turn so far"),
    JUMP(Group.STRUCTURE, "Log places away in the reading"),
    EARLIEST(Group.STRUCTURE, "Is the earliest zone left in the reading"),
    PASSED_OVER(Group.STRUCTURE, "Log count of the zones left before it in the reading"),
    SAME_CLUSTER(Group.STRUCTURE, "Is in the same cluster"),
    SAME_SUPER_ZONE(Group.STRUCTURE, "Is in the same super-zone"),
    FAMILIAR(Group.HISTORY, "Log count of drivers who took this step"),
    FAMILIAR_REVERSED(Group.HISTORY, "Log count of drivers who took it the other way");

    private final Group group;
    private final String meaning;

    StepFeature(Group group, String meaning) {
        this.group = group;
        this.meaning = meaning;
    }

    @Override
    public Group group() {
        return group;
    }

    @Override
    public String meaning() {
        return meaning;
    }

    @Override
    public double prior() {
        return switch (this) {
            case START_AT_HEAD, NEXT, NEXT_DIRECTLY, EARLIEST, START_FAMILIAR, FAMILIAR -> 1;
            case START_PLACE, LEAST_TIME, MEAN_TIME -> -1;
            default -> 0;
        };
    }
}
