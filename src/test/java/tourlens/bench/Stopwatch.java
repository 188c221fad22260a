package tourlens.bench;

/** Runs from its creation. */
final class Stopwatch {
    private final long started = System.nanoTime();

    static double secondsOf(Runnable work) {
        Stopwatch watch = new Stopwatch();
        work.run();
        return watch.seconds();
    }

    double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }
}
