package tourlens.bench;

import java.util.function.Consumer;
import tourlens.method.Table;

/** The method {@code windows} on every classic instance, for makespan. */
public final class WindowsMakespanBenchmark implements Benchmark {
    @Override
    public String name() {
        return "windows-makespan";
    }

    @Override
    public void run(boolean quick, Consumer<Table> report) throws Exception {
        report.accept(WindowsTravelBenchmark.measure("makespan", quick));
    }
}
