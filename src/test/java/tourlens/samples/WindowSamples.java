package tourlens.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.TimeWindow;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.model.Unit;
import tourlens.windows.Drawn;

/** Writes the two samples with time windows, one in each layout. */
public final class WindowSamples {
    public static final Path TIGHT = Path.of("sample-routes", "tight-windows.txt");
    public static final Path REPORT_LAYOUT = Path.of("sample-routes", "report-layout.txt");

    // With these seeds both heuristics get through on different tours, with waits, deferrals and detours.
    static final long TIGHT_SEED = 25;
    static final long REPORT_SEED = 1;

    private static final int CUSTOMERS = 20;
    private static final int LEAST_SPACING = 11;

    private WindowSamples() {}

    public static void main(String[] arguments) throws IOException {
        Files.writeString(TIGHT, tight(TIGHT_SEED));
        Files.writeString(REPORT_LAYOUT, reportLayout(REPORT_SEED));
    }

    /** Customers on a plane, with windows round the times of an unhurried sweep about the depot. */
    static String tight(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Position> places = spreadOut(random);
        TravelMatrix times = TravelMatrix.of(
                places.size(),
                TravelTimes.Origin.GIVEN,
                (from, to) -> Math.rint(places.get(from).distanceTo(places.get(to))));
        List<Integer> sweep = IntStream.rangeClosed(1, CUSTOMERS)
                .boxed()
                .sorted(Comparator.comparingDouble(stop ->
                        StrictMath.atan2(places.get(stop).y(), places.get(stop).x())))
                .toList();
        TimeWindow[] windows = new TimeWindow[places.size()];
        double clock = 0;
        int at = Problem.DEPOT;
        for (int stop : sweep) {
            clock += times.between(at, stop) + random.nextInt(12);
            windows[stop] = new TimeWindow(Math.max(0, clock - random.nextInt(10, 70)), clock + random.nextInt(10, 70));
            at = stop;
        }
        windows[Problem.DEPOT] = new TimeWindow(0, clock + 120);
        return "# Synthetic: 20 customers on a plane. The count, the matrix, then the windows; the depot comes first.\n"
                + places.size() + "\n" + rows(times) + pairs(Arrays.stream(windows));
    }

    static String reportLayout(long seed) {
        Problem problem = Drawn.likeTheReport(seed, 12);
        return "#N => number of customers\n" + (problem.size() - 1) + "\n\n#[ai, bi] => Time windows\n"
                + pairs(problem.stops().stream().skip(1).map(Stop::window)) + "\n#T => time matrix\n"
                + rows(problem.matrix());
    }

    private static List<Position> spreadOut(SplittableRandom random) {
        List<Position> places = new ArrayList<>(List.of(new Position(0, 0)));
        while (places.size() <= CUSTOMERS) {
            Position place = new Position(random.nextInt(-50, 51), random.nextInt(-32, 33));
            if (places.stream().allMatch(other -> other.distanceTo(place) >= LEAST_SPACING)) {
                places.add(place);
            }
        }
        return places;
    }

    private static String rows(TravelMatrix times) {
        return IntStream.range(0, times.size())
                .mapToObj(from -> IntStream.range(0, times.size())
                        .mapToObj(to -> Unit.number(times.between(from, to)))
                        .collect(Collectors.joining(" ", "", "\n")))
                .collect(Collectors.joining());
    }

    private static String pairs(Stream<TimeWindow> windows) {
        return windows.map(window -> Unit.number(window.start()) + " " + Unit.number(window.end()) + "\n")
                .collect(Collectors.joining());
    }
}
