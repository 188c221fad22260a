package tourlens.measure;

import java.util.Arrays;
import java.util.OptionalDouble;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.Schedule;
import tourlens.model.Trip;
import tourlens.model.Zoning;

/**
 * What a plan amounts to, in the problem's unit.
 *
 * @param finish from the departure until the last vehicle is back
 * @param score the challenge score; present when the driver's order is known and the plan is one whole tour
 * @param direction from 1, the driver's way round, to −1, the opposite; present with the score
 * @param distance in metres on a real route; 0 where the problem has no distances
 * @param working the sum of the paid time
 * @param cost of the vehicles, and the prices of the stops that are left out
 * @param unserved how many customers are left out
 * @param longestDay the most paid time of any vehicle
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
        OptionalDouble direction,
        double distance,
        double working,
        double cost,
        int unserved,
        double longestDay) {

    public Figures(
            int vehicles,
            double travel,
            double finish,
            double waiting,
            double late,
            int lateStops,
            Reentries reentries,
            OptionalDouble score,
            OptionalDouble direction) {
        this(vehicles, travel, finish, waiting, late, lateStops, reentries, score, direction, 0, 0, 0, 0, 0);
    }

    /** With the score that is charged for a plan that cannot be scored. */
    public Figures charged(double charge) {
        return new Figures(
                vehicles,
                travel,
                finish,
                waiting,
                late,
                lateStops,
                reentries,
                OptionalDouble.of(charge),
                OptionalDouble.empty(),
                distance,
                working,
                cost,
                unserved,
                longestDay);
    }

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
        int[] unserved = Unserved.stops(problem, plan);
        double prices = Arrays.stream(unserved)
                .mapToDouble(stop -> problem.stop(stop).rules().penalty())
                .filter(Double::isFinite)
                .sum();
        return new Figures(
                (int) plan.routes().stream().filter(route -> route.size() > 0).count(),
                schedule.travel(),
                schedule.finish(),
                schedule.waiting(),
                schedule.late(),
                (int) schedule.visits().filter(visit -> visit.late() > 0).count(),
                Reentries.of(Zoning.of(problem), plan),
                score,
                direction,
                schedule.distance(),
                schedule.working(),
                schedule.cost() + prices,
                unserved.length,
                schedule.trips().stream().mapToDouble(Trip::duration).max().orElse(0));
    }

    static boolean isWholeTour(Problem problem, Plan plan) {
        int dropOffs = problem.size() - 1;
        return plan.routes().size() == 1
                && plan.routes().get(0).size() == dropOffs
                && plan.stops().filter(stop -> stop != Problem.DEPOT).distinct().count() == dropOffs;
    }
}
