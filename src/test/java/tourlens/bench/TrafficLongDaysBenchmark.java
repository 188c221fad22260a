package tourlens.bench;

import java.util.function.Consumer;
import tourlens.method.Budget;
import tourlens.method.Run;
import tourlens.method.Table;

/** The traffic heuristics on the days of 51 stops, the size that Adamo et al. use. */
public final class TrafficLongDaysBenchmark implements Benchmark {
    @Override
    public String name() {
        return "traffic-51";
    }

    @Override
    public void run(boolean quick, Consumer<Table> report) throws Exception {
        BeijingDays beijing = new BeijingDays(51, quick, 1);
        beijing.runThePapersMethods(report);
        beijing.run("traffic", "traffic", Run::standard);
        beijing.run("traffic, 1 s", "traffic", () -> Run.standard().with(Budget.ofSeconds(1)));
        if (!quick) {
            beijing.run("traffic, 4 s, another seed", "traffic", () -> Run.standard()
                    .withSeed(2)
                    .with(Budget.ofSeconds(4)));
        }
        report.accept(beijing.quality("the best that any row found", beijing::bestFound));
        report.accept(beijing.time());
    }
}
