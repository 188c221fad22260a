package tourlens.bench;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import tourlens.PublicData;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Solution;
import tourlens.method.Table;
import tourlens.model.Problem;
import tourlens.traffic.auxiliary.SolverComparison;

/** Every traffic method on the days of 20 stops, whose optima are known. */
public final class TrafficShortDaysBenchmark implements Benchmark {
    @Override
    public String name() {
        return "traffic-20";
    }

    @Override
    public void run(boolean quick, Consumer<Table> report) throws Exception {
        BeijingDays beijing = new BeijingDays(20, quick, 4);
        Map<String, Double> optima = Files.readAllLines(PublicData.path("traffic/test-20-optima.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .collect(Collectors.toMap(cells -> cells[0], cells -> Double.parseDouble(cells[1])));
        ToDoubleFunction<Problem> optimum = day -> Objects.requireNonNull(optima.get(day.id()));

        beijing.runThePapersMethods(report);
        beijing.run("traffic", "traffic", Run::standard);
        List<Result> exact = beijing.run("traffic-exact", "traffic-exact", Run::standard);

        report.accept(beijing.quality(
                "the optimum", day -> optimum.applyAsDouble(beijing.days().get(day))));
        report.accept(beijing.time());
        double worst = exact.stream()
                .mapToDouble(result -> Math.abs(result.figures().finish() - optimum.applyAsDouble(result.problem())))
                .max()
                .orElseThrow();
        long proved = exact.stream()
                .filter(result -> result.solution().proof() == Solution.Proof.OPTIMAL)
                .count();
        report.accept(beijing.table(
                "traffic-exact against the listed optima",
                List.of("Proved optimal", "Largest difference (s)"),
                List.of(List.of(String.valueOf(proved), Texts.decimals(4, worst)))));
        report.accept(SolverComparison.on(beijing.days().get(0)));
    }
}
