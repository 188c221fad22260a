package tourlens.traffic.auxiliary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import tourlens.method.Table;
import tourlens.model.Position;
import tourlens.model.Unit;

/**
 * The network for one number of zones, and its errors on the days held out.
 *
 * @param errors for each zone: predicted less true mean arrival, on each held-out day with a customer there
 * @param determination R² of all zones together, each against its own mean; one whose arrival hardly varies would
 *     dominate a plain average
 */
record ZoneFit(Territory territory, Mlp network, List<List<Double>> errors, double determination) {
    /** Less is rounding error. */
    private static final double LEAST_VARIATION = 1e-7;

    /** Where the counts say little about the arrivals, a network with little decay learns noise. */
    private static final List<Double> WEIGHT_DECAYS = List.of(0.5, 4.0, 32.0);

    /** A day's drop-offs on the territory's plane, and when each was reached. */
    record Example(List<Position> customers, List<Double> arrivals) {
        /** Not a number for a zone without customers. */
        double[] zoneArrivals(Territory territory) {
            double[] counts = territory.counts(customers);
            double[] means = new double[counts.length];
            for (int customer = 0; customer < customers.size(); customer++) {
                means[territory.zoneOf(customers.get(customer))] += arrivals.get(customer);
            }
            Arrays.setAll(means, zone -> means[zone] / counts[zone]);
            return means;
        }
    }

    /** With the weight decay that does best on the days held out. */
    static ZoneFit of(Territory territory, List<Example> training, List<Example> heldOut, long seed) {
        MlpTraining networks = new MlpTraining(
                training.stream().map(day -> territory.counts(day.customers())).toArray(double[][]::new),
                training.stream().map(day -> day.zoneArrivals(territory)).toArray(double[][]::new));
        return WEIGHT_DECAYS.stream()
                .map(decay -> measured(territory, networks.fit(decay, seed), heldOut))
                .max(Comparator.comparingDouble(ZoneFit::determination))
                .orElseThrow();
    }

    private static ZoneFit measured(Territory territory, Mlp network, List<Example> heldOut) {
        List<double[]> truth =
                heldOut.stream().map(day -> day.zoneArrivals(territory)).toList();
        List<double[]> predicted = heldOut.stream()
                .map(day -> network.predict(territory.counts(day.customers())))
                .toList();
        List<List<Double>> errors = new ArrayList<>();
        double variation = 0;
        double unexplained = 0;
        for (int zone = 0; zone < territory.centres().size(); zone++) {
            List<Double> misses = new ArrayList<>();
            List<Double> arrivals = new ArrayList<>();
            for (int day = 0; day < truth.size(); day++) {
                if (!Double.isNaN(truth.get(day)[zone])) {
                    arrivals.add(truth.get(day)[zone]);
                    misses.add(predicted.get(day)[zone] - truth.get(day)[zone]);
                }
            }
            errors.add(misses);
            double usual = mean(arrivals, arrival -> arrival);
            variation += arrivals.size() * mean(arrivals, arrival -> (arrival - usual) * (arrival - usual));
            unexplained += misses.size() * mean(misses, miss -> miss * miss);
        }
        return new ZoneFit(territory, network, errors, variation > LEAST_VARIATION ? 1 - unexplained / variation : 0);
    }

    int zones() {
        return errors.size();
    }

    /** By zone. One that no held-out day visits takes the error of all zones together. */
    List<Double> meanAbsoluteErrors() {
        List<Double> all = errors.stream().flatMap(List::stream).toList();
        return errors.stream()
                .map(zone -> mean(zone.isEmpty() ? all : zone, Math::abs))
                .toList();
    }

    double meanAbsoluteError() {
        return mean(meanAbsoluteErrors(), error -> error);
    }

    /** Tables 1 and 2 of Adamo et al. Their standard error is taken as the root of the mean square. */
    Table errorTable(Unit unit) {
        List<List<String>> rows = new ArrayList<>();
        List<List<Double>> figures = new ArrayList<>();
        for (int zone = 0; zone < zones(); zone++) {
            List<Double> misses = errors.get(zone);
            if (!misses.isEmpty()) {
                figures.add(List.of(
                        mean(misses, miss -> miss),
                        mean(misses, Math::abs),
                        Math.sqrt(mean(misses, miss -> miss * miss))));
                rows.add(row(String.valueOf(zone + 1), figures.get(figures.size() - 1).stream(), unit));
            }
        }
        rows.add(row("Average", Stream.of(0, 1, 2).map(column -> mean(figures, zone -> zone.get(column))), unit));
        return new Table(
                "Errors of the predicted arrivals on the days held out" + (unit == Unit.SECONDS ? ", in minutes" : "")
                        + " (R² " + Unit.number(determination) + ")",
                List.of("Zone", "Mean error", "Mean absolute error", "Standard error"),
                rows);
    }

    private static List<String> row(String name, Stream<Double> times, Unit unit) {
        Stream<String> cells =
                times.map(time -> String.format(Locale.ROOT, "%.2f", unit == Unit.SECONDS ? time / 60 : time));
        return Stream.concat(Stream.of(name), cells).toList();
    }

    private static <T> double mean(List<T> values, ToDoubleFunction<T> measure) {
        return values.stream().mapToDouble(measure).average().orElse(0);
    }
}
