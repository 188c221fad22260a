package tourlens.windows;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tourlens.method.Mark;
import tourlens.model.Problem;
import tourlens.model.Schedule;
import tourlens.model.Visit;

/** Names and marks the stops that a schedule reaches too late. */
final class LateStops {
    private static final int MOST_NAMED = 8;

    private LateStops() {}

    static List<Mark.OnStop> marks(Schedule schedule) {
        return late(schedule)
                .map(visit -> new Mark.OnStop(visit.stop(), Mark.Role.LATE))
                .toList();
    }

    /** Such as "7 by 12, 9 by 3". */
    static String named(Day day, Schedule schedule) {
        long unnamed = late(schedule).count() - MOST_NAMED;
        return late(schedule)
                .limit(MOST_NAMED)
                .map(visit -> (visit.stop() == Problem.DEPOT ? "the depot" : day.id(visit.stop())) + " by "
                        + day.duration(visit.late()))
                .collect(Collectors.joining(", ", "", unnamed > 0 ? " and " + unnamed + " more" : ""));
    }

    static String leastLateNote(Day day, Schedule schedule) {
        return "The least late tour found misses " + named(day, schedule) + ".";
    }

    /** Such as "2 stops are late, by 15 in all". */
    static String counted(Day day, Schedule schedule) {
        long count = late(schedule).count();
        if (count == 0) {
            return "every window is kept";
        }
        String total = day.duration(schedule.late());
        return count == 1 ? "1 stop is late, by " + total : count + " stops are late, by " + total + " in all";
    }

    /** A warning for a problem whose times change with the hour, which these methods do not plan for. */
    static List<String> trafficNote(Problem problem) {
        return problem.travel().variesWithTime()
                ? List.of("The tour is planned on each trip's mean time and judged on the times of the hour.")
                : List.of();
    }

    private static Stream<Visit> late(Schedule schedule) {
        return schedule.visits().filter(visit -> visit.late() > 0);
    }
}
