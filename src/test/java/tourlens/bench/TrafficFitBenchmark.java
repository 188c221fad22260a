package tourlens.bench;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Table;
import tourlens.model.Problem;
import tourlens.study.Catalogue;
import tourlens.study.Solver;
import tourlens.traffic.auxiliary.SharedSpeeds;

/** Where all arcs share one speed function, the linear program must fit exactly and its tour must be optimal. */
public final class TrafficFitBenchmark implements Benchmark {
    private static final int STOPS = 20;

    @Override
    public String name() {
        return "traffic-fit";
    }

    @Override
    public void run(boolean quick, Consumer<Table> report) throws Exception {
        List<Integer> seeds = IntStream.rangeClosed(1, quick ? 2 : 10).boxed().toList();
        report.accept(new Table(
                "traffic-lp on seeded graphs of " + STOPS + " stops with one speed function",
                List.of("Seed", "Deviation per arc (s)", "Its tour (s)", "Optimum (s)"),
                Cores.map(seeds, TrafficFitBenchmark::row)));
    }

    private static List<String> row(int seed) {
        Problem day = new SharedSpeeds(seed).day(STOPS);
        Result fitted = Solver.solve(Catalogue.named("traffic-lp"), day, Run.standard());
        Result exact = Solver.solve(Catalogue.named("traffic-exact"), day, Run.standard());
        return List.of(
                String.valueOf(seed),
                Texts.decimals(6, SharedSpeeds.fact(fitted, "Deviation")),
                Texts.decimals(2, fitted.figures().finish()),
                Texts.decimals(2, exact.figures().finish()));
    }
}
