package tourlens.driver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import tourlens.method.Budget;

/** The chances of one route's zone orders: a driver has one of the readings in mind, and picks zone after zone. */
final class Forecast {
    // Readings less likely than this cannot account for an order, unless they are the closest to it.
    private static final double NEGLIGIBLE = 1e-3;

    private final Walk.Ground ground;
    private final Readings readings;
    private final double[] readingChances;
    private final double[] stepCoefficients;

    Forecast(Walk.Ground ground, Readings readings, DriverModel model, ToDoubleFunction<Feature.Group> emphasis) {
        this.ground = ground;
        this.readings = readings;
        readingChances = readings.chances(model.readingCoefficients(emphasis));
        stepCoefficients = model.stepCoefficients(emphasis);
    }

    static Forecast of(
            ZoneMap map,
            Experience experience,
            DriverModel model,
            ToDoubleFunction<Feature.Group> emphasis,
            Budget budget) {
        Readings readings = Readings.of(map, experience, emphasis, budget);
        return new Forecast(new Walk.Ground(map, experience), readings, model, emphasis);
    }

    /** The likeliest first. */
    List<Reading> likelyReadings(int most) {
        return IntStream.range(0, readingChances.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -readingChances[index]))
                .limit(most)
                .map(readings.all()::get)
                .toList();
    }

    Reading likeliestReading() {
        return likelyReadings(1).get(0);
    }

    double chanceOf(Reading reading) {
        return readingChances[readings.all().indexOf(reading)];
    }

    /** The order of a driver who always does the likeliest thing. */
    int[] likeliestSteps(Budget budget) {
        return walk(likeliestReading(), Logit::likeliest, budget);
    }

    /**
     * The order of one simulated driver.
     *
     * @param quantile from 0 to 1, which picks the reading; spread evenly, it gives each reading its exact share
     */
    int[] simulate(double quantile, SplittableRandom random, Budget budget) {
        Reading reading = readings.all().get(Logit.draw(readingChances, quantile));
        return walk(reading, chances -> Logit.draw(chances, random.nextDouble()), budget);
    }

    /** For each reading, the chance that a driver who took this order had it in mind. */
    double[] readingsBehind(int[] order) {
        int closest = readings.closestTo(order);
        double[] chances = new double[readingChances.length];
        for (int index = 0; index < chances.length; index++) {
            chances[index] = readingChances[index] < NEGLIGIBLE && index != closest
                    ? Double.NEGATIVE_INFINITY
                    : StrictMath.log(readingChances[index])
                            + logChance(readings.all().get(index), order);
        }
        return Logit.toChances(chances);
    }

    /** Goes through an order, with the reading in mind that best accounts for it. */
    List<Decision> retrace(int[] order) {
        Walk walk = new Walk(ground, readings.all().get(Logit.likeliest(readingsBehind(order))));
        List<Decision> decisions = new ArrayList<>();
        for (int zone : order) {
            double[] chances = walk.chances(stepCoefficients);
            int option = walk.optionFor(zone);
            double chance = chances[option];
            chances[option] = -1;
            int rival = walk.zone(Logit.likeliest(chances));
            decisions.add(new Decision(walk.at(), zone, chance, rival, walk.isInTurn(option), option == 0));
            walk.take(option);
        }
        return decisions;
    }

    private double logChance(Reading reading, int[] order) {
        Walk walk = new Walk(ground, reading);
        double sum = 0;
        for (int zone : order) {
            int option = walk.optionFor(zone);
            sum += StrictMath.log(walk.chances(stepCoefficients)[option]);
            walk.take(option);
        }
        return sum;
    }

    /** Once the budget is over, the zones that are left follow in the reading's order. */
    private int[] walk(Reading reading, ToIntFunction<double[]> choose, Budget budget) {
        Walk walk = new Walk(ground, reading);
        int[] order = new int[walk.options()];
        int placed = 0;
        while (placed < order.length && !budget.isOver()) {
            order[placed++] = walk.take(choose.applyAsInt(walk.chances(stepCoefficients)));
        }
        for (int option = 0; option < walk.options(); option++) {
            order[placed + option] = walk.zone(option);
        }
        return order;
    }
}
