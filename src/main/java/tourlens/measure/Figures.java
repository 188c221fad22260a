package tourlens.measure;

import java.util.OptionalDouble;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.Schedule;
import tourlens.model.Zoning;

/**
 * What a plan amounts to, in the problem's unit.
 *
 * @param finish from the departure until the last vehicle is back
 * @param score the challenge score; present when the driver's order is known and the plan is one whole tour
 * @param direction from 1, the driver's way round, to −1, the opposite; present with the score
 */
public record Figures(
        int vehicles,
        double travel,
        double finish,
        double waiting,
        double late,
        int lateStops,
        Reentries reentries,
        OptionalDouble score,
        OptionalDouble direction) {

    public static Figures of(Problem problem, Plan plan) {
        Schedule schedule = Schedule.of(problem, plan);
        Route driver = problem.driverRoute();
        OptionalDouble score = OptionalDouble.empty();
        OptionalDouble direction = OptionalDouble.empty();
        if (driver != null && isWholeTour(problem, plan)) {
            Route tour = plan.routes().get(0);
            score = OptionalDouble.of(new ChallengeScore(problem.matrix()).of(driver, tour));
            direction = OptionalDouble.of(ChallengeScore.direction(driver, tour));
        }
        return new Figures(
                (int) plan.routes().stream().filter(route -> route.size() > 0).count(),
                schedule.travel(),
                schedule.finish(),
                schedule.waiting(),
                schedule.late(),
                (int) schedule.visits().filter(visit -> visit.late() > 0).count(),
                Reentries.of(Zoning.of(problem), plan),
                score,
                direction);
    }

    static boolean isWholeTour(Problem problem, Plan plan) {
        int dropOffs = problem.size() - 1;
        return plan.routes().size() == 1
                && plan.routes().get(0).size() == dropOffs
                && plan.stops().distinct().count() == dropOffs;
    }
}
