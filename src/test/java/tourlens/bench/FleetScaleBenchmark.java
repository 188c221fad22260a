package tourlens.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import tourlens.measure.Faults;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Steps;
import tourlens.method.Table;
import tourlens.model.Break;
import tourlens.model.Fleet;
import tourlens.model.Load;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TimeWindow;
import tourlens.model.TravelMatrix;
import tourlens.model.Unit;
import tourlens.model.Vehicle;
import tourlens.model.Words;
import tourlens.study.Catalogue;
import tourlens.study.Solver;

/** How soon {@code fleet} has a first plan for a day, and how long it takes on the largest problems with no time limit. */
public final class FleetScaleBenchmark implements Benchmark {

    @Override
    public String name() {
        return "fleet-scale";
    }

    @Override
    public void run(boolean quick, Consumer<Table> report) {
        int stops = quick ? 300 : 4000;
        List<List<String>> rows = List.of(
                row("day, 120 orders", RealFleetsBenchmark.first(RealFleetsBenchmark.day())),
                row(Words.count(stops, "stop") + ", equal vehicles", town(stops)),
                row(Words.count(stops, "stop") + ", unequal vans with costs and breaks", withVans(town(stops))));
        report.accept(new Table(
                "Seconds with no time limit", List.of("Problem", "First feasible plan", "End", "Vehicles"), rows));
    }

    private static List<String> row(String name, Problem problem) {
        Stopwatch watch = new Stopwatch();
        double[] first = {Double.NaN};
        Steps watcher = step -> {
            if (Double.isNaN(first[0])
                    && Faults.of(problem, step.get().plan(), true).isEmpty()) {
                first[0] = watch.seconds();
            }
        };
        Result result =
                Solver.solve(Catalogue.named("fleet"), problem, Run.standard().with(watcher));
        if (!result.feasible()) {
            throw new IllegalStateException(name + ": " + result.faults());
        }
        return List.of(
                name,
                Texts.decimals(2, first[0]),
                Texts.decimals(1, watch.seconds()),
                String.valueOf(result.figures().vehicles()));
    }

    /** Half of the orders have a window of three hours. */
    private static Problem town(int size) {
        Random random = new Random(1);
        List<Stop> stops = new ArrayList<>(List.of(
                Stop.at("depot", Position.ofLatLng(48.1, 11.6)).withWindow(new TimeWindow(7 * 3600, 19 * 3600))));
        while (stops.size() < size) {
            double opens = 3600 * (8 + random.nextInt(7));
            stops.add(Stop.at(
                            "s" + stops.size(),
                            Position.ofLatLng(48 + 0.2 * random.nextDouble(), 11.45 + 0.3 * random.nextDouble()))
                    .withDemand(1 + random.nextInt(50))
                    .withService(300)
                    .withWindow(random.nextBoolean() ? new TimeWindow(opens, opens + 3 * 3600) : TimeWindow.ALWAYS));
        }
        return Problem.of(
                        "town",
                        stops,
                        TravelMatrix.estimated(
                                stops.stream().map(Stop::position).toList()),
                        Surface.EARTH,
                        Unit.SECONDS)
                .withDeparture(7 * 3600)
                .withFleet(new Fleet(1000, Fleet.UNLIMITED));
    }

    private static Problem withVans(Problem town) {
        return town.withFleet(Fleet.of(IntStream.range(0, town.size() / 20)
                .mapToObj(van -> Vehicle.named("van-" + van)
                        .withCapacity(Load.of(van % 3 == 0 ? 1500 : 700))
                        .withCosts(new Vehicle.Costs(van % 3 == 0 ? 90 : 40, 24, 0.3))
                        .withBreaks(List.of(Break.within(new TimeWindow(11 * 3600, 13 * 3600), 1800))))
                .toList()));
    }
}
