package tourlens.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import tourlens.method.Table;
import tourlens.model.Unit;

/** The method {@code windows} on every classic instance, for travel time. */
public final class WindowsTravelBenchmark implements Benchmark {
    @Override
    public String name() {
        return "windows-travel";
    }

    @Override
    public void run(boolean quick, Consumer<Table> report) throws Exception {
        report.accept(measure("travel", quick));
    }

    static Table measure(String objective, boolean quick) throws Exception {
        double seconds = quick ? 0.5 : 2;
        List<WindowInstance.Score> scores =
                Cores.map(WindowInstance.everyNth(quick ? 50 : 1), instance -> instance.search(objective, seconds));
        List<List<String>> rows = new ArrayList<>();
        scores.stream()
                .collect(Collectors.groupingBy(WindowInstance.Score::set, TreeMap::new, Collectors.toList()))
                .forEach((set, ofSet) -> rows.add(WindowInstance.Score.row(set, ofSet)));
        rows.add(WindowInstance.Score.row("All", scores));
        String title = "`windows` for " + objective + ", one thread, " + Unit.number(seconds) + " s each";
        return new Table(title, WindowInstance.Score.columns("Set"), rows);
    }
}
