package tourlens.cli;

/** Exit statuses, in rising order of severity. */
enum Status {
    DONE(0),
    INFEASIBLE(3),
    BAD_INPUT(2),
    DEFECT(1);

    private final int code;

    Status(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }

    Status orWorse(Status other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
