package tourlens.io.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tourlens.measure.Violation;
import tourlens.model.Load;
import tourlens.model.Problem;
import tourlens.model.TravelTimes;
import tourlens.model.Trip;
import tourlens.model.Unit;
import tourlens.model.Visit;
import tourlens.model.Words;

/** A plan's figures in words, the same in the text report and in the exports. */
public final class Wording {
    private Wording() {}

    /** Whether the problem is a real one whose distances are known. A benchmark's distance is its travel. */
    public static boolean hasKilometres(Problem problem) {
        return problem.unit() == Unit.SECONDS && problem.distanceOrigin().isPresent();
    }

    public static boolean hasEstimatedKilometres(Problem problem) {
        return problem.distanceOrigin().equals(Optional.of(TravelTimes.Origin.ESTIMATED));
    }

    public static String cost(double cost) {
        return String.format(Locale.ROOT, "%,.2f", cost).replaceFirst("\\.00$", "");
    }

    /** Such as "12 stops, leaves 07:30, back 11:05, 41.2 km, load 610 of 800 kg, cost 182.20". */
    public static String summary(Problem problem, Trip trip) {
        Unit unit = problem.unit();
        List<Visit> stays = trip.visits().subList(0, trip.visits().size() - 1);
        List<Visit> reloads =
                stays.stream().filter(visit -> problem.isDepot(visit.stop())).toList();
        int end = trip.visits().get(stays.size()).stop();
        List<String> parts = new ArrayList<>();
        parts.add(Words.count(stays.size() - reloads.size(), "stop"));
        parts.add("leaves " + unit.moment(trip.departure()));
        parts.add((end == trip.vehicle().start()
                        ? "back "
                        : "ends at " + problem.stop(end).id() + " at ")
                + unit.moment(trip.end()));
        if (hasKilometres(problem)) {
            parts.add(unit.distance(trip.distance()));
        }
        if (!trip.peakLoad().isEmpty()) {
            parts.add("load "
                    + loadOfCapacity(problem, trip.peakLoad(), trip.vehicle().capacity(), " and "));
        }
        trip.breaks().forEach(taken -> parts.add("break " + unit.moment(taken.start())));
        reloads.forEach(visit -> parts.add("reload " + unit.moment(visit.start())));
        if (problem.hasCosts()) {
            parts.add("cost " + cost(trip.cost()));
        }
        return String.join(", ", parts);
    }

    /** Such as "610 of 800 kg". */
    static String loadOfCapacity(Problem problem, Load load, Load capacity, String separator) {
        return IntStream.range(0, Math.max(load.size(), capacity.size()))
                .mapToObj(dimension -> dimension < capacity.size() && Double.isFinite(capacity.get(dimension))
                        ? Unit.number(load.get(dimension)) + " of "
                                + Violation.amount(problem, capacity.get(dimension), dimension)
                        : Violation.amount(problem, load.get(dimension), dimension))
                .collect(Collectors.joining(separator));
    }
}
