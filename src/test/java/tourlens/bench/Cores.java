package tourlens.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;

/** Spreads single-threaded measurements over the machine, one to a core. */
public final class Cores {

    private Cores() {}

    public static <T, R> List<R> map(List<T> inputs, Function<T, R> measure) throws Exception {
        ExecutorService cores =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            List<Future<R>> pending = inputs.stream()
                    .map(input -> cores.submit(() -> measure.apply(input)))
                    .toList();
            List<R> results = new ArrayList<>();
            for (Future<R> result : pending) {
                results.add(result.get());
            }
            return results;
        } finally {
            cores.shutdownNow();
        }
    }
}
