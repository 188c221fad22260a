package tourlens.traffic.times;

import java.util.List;
import tourlens.method.Parameter;
import tourlens.method.Settings;
import tourlens.model.Problem;
import tourlens.model.TravelCurves;
import tourlens.model.TravelTimes;
import tourlens.model.Unit;

/** The departure and the congestion, which change the problem for any method. */
public final class TrafficConditions {
    private static final double DAY = 86_400;
    private static final double MOST_CONGESTION = 3;

    private TrafficConditions() {}

    /** None for a problem whose times are bare numbers, since it has no hour of the day. */
    public static List<Parameter> parameters(Problem problem, boolean plansForTraffic) {
        return problem.unit() == Unit.SECONDS
                ? List.of(departure(problem, plansForTraffic), congestion(problem, plansForTraffic))
                : List.of();
    }

    /** Ignores all other settings, and returns the same problem when there is nothing to change. */
    public static Problem apply(Problem problem, boolean plansForTraffic, Settings settings) {
        if (problem.unit() != Unit.SECONDS) {
            return problem;
        }
        double departure = settings.of(departure(problem, plansForTraffic));
        double congestion = settings.of(congestion(problem, plansForTraffic));
        Problem leaving = departure == problem.departure() ? problem : problem.withDeparture(departure);
        return congestion == congestionOf(problem.travel())
                ? leaving
                : leaving.withTravel(congested(problem, congestion));
    }

    private static Parameter.Range departure(Problem problem, boolean plansForTraffic) {
        return new Parameter.Range(
                "departure",
                "Departure",
                "",
                "When the vehicle leaves the depot, on the input's clock. Time windows stay where they are.",
                Math.min(0, problem.departure()),
                Math.max(DAY, problem.departure()),
                300,
                problem.departure(),
                Parameter.Range.CLOCK,
                isAside(problem, plansForTraffic));
    }

    private static Parameter.Range congestion(Problem problem, boolean plansForTraffic) {
        TravelTimes travel = problem.travel();
        return new Parameter.Range(
                "congestion",
                "Congestion",
                "",
                travel instanceof TravelCurves
                        ? "Scales each leg's delay above its quickest time: 0 is empty roads, 1 the given times."
                        : "Scales modelled rush hours, heavier in the centre than at the edge: 0 is none, 1 a busy weekday.",
                0,
                MOST_CONGESTION,
                0.05,
                plansForTraffic && !travel.variesWithTime() ? 1 : congestionOf(travel),
                "×",
                isAside(problem, plansForTraffic));
    }

    private static boolean isAside(Problem problem, boolean plansForTraffic) {
        return !plansForTraffic && !problem.travel().variesWithTime();
    }

    /** The setting that leaves these times as they are. */
    private static double congestionOf(TravelTimes travel) {
        if (travel instanceof RushHours modelled) {
            return modelled.congestion();
        }
        return travel.variesWithTime() ? 1 : 0;
    }

    private static TravelTimes congested(Problem problem, double congestion) {
        if (problem.travel() instanceof TravelCurves given) {
            return new TravelCurves(problem.size(), TravelTimes.Origin.MODELLED, (from, to) -> given.curve(from, to)
                    .withDelayTimes(congestion));
        }
        return congestion == 0 ? problem.matrix() : new RushHours(problem, congestion);
    }
}
