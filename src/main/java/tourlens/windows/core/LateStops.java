package tourlens.windows.core;

import java.util.List;
import java.util.stream.Stream;
import tourlens.method.Mark;
import tourlens.model.Schedule;
import tourlens.model.Visit;

/** Marks and counts the stops that a schedule reaches too late. Naming them is left to the judged faults. */
public final class LateStops {
    public static final String LEAST_LATE = "This is the least late tour found.";

    private LateStops() {}

    public static List<Mark.OnStop> marks(Schedule schedule) {
        return late(schedule)
                .map(visit -> new Mark.OnStop(visit.stop(), Mark.Role.LATE))
                .toList();
    }

    /** Such as "2 stops are late, by 15 in all". */
    public static String counted(TsptwInstance instance, Schedule schedule) {
        long count = late(schedule).count();
        if (count == 0) {
            return "every window is kept";
        }
        String total = instance.duration(schedule.late());
        return count == 1 ? "1 stop is late, by " + total : count + " stops are late, by " + total + " in all";
    }

    private static Stream<Visit> late(Schedule schedule) {
        return schedule.visits().filter(visit -> visit.late() > 0);
    }
}
