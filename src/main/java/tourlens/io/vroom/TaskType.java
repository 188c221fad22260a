package tourlens.io.vroom;

import java.util.Locale;

/** VROOM's kinds of task. Each kind has ids of its own. */
enum TaskType {
    JOB,
    PICKUP,
    DELIVERY;

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Before an id that a task of another type may have too. */
    String prefix() {
        return word() + "-";
    }
}
