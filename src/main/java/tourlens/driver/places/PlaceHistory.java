package tourlens.driver.places;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.Surface;

/** One pass over past routes: the places of each, and a random sample of bounded size to fit coefficients to. */
public final class PlaceHistory {
    // The sample holds its routes' travel times, so it is bounded in pairs of stops: some 170 usual routes.
    private static final long MOST_PAIRS = 4_000_000;
    private static final int MOST_SAMPLED = 400;

    // A route is stored only if a tenth of its stops lie in blocks of cells that fewer than 30 newer routes served.
    private static final int ENOUGH_ROUTES = 30;
    private static final int CELLS_PER_BLOCK = 4;
    private static final double LEAST_NEW_SHARE = 0.1;

    private record Driven(int index, String date, List<Position> stops) {}

    private record Draw(double number, int index, Problem problem) {
        long pairs() {
            return (long) problem.size() * problem.size();
        }
    }

    /** A route to fit to, and its number among the stored routes, or −1. */
    record Example(Problem problem, int stored) {}

    /** What the pass leaves. */
    record Summary(Grid grid, List<CellRoute> routes, List<Example> examples) {}

    private final SplittableRandom random;
    private final List<Driven> routes = new ArrayList<>();
    private final Queue<Draw> sample = new PriorityQueue<>(Comparator.comparingDouble(Draw::number));
    private long pairs;
    private Surface surface = Surface.NONE;

    public PlaceHistory(long seed) {
        random = new SplittableRandom(seed);
    }

    /** False, and nothing is added, unless the route has positions of the same kind as the routes before it. */
    public boolean add(Problem problem, Route driven) {
        if (!PlaceModel.isPlaced(problem) || driven.size() < 2 || (!routes.isEmpty() && problem.surface() != surface)) {
            return false;
        }
        surface = problem.surface();
        if (problem.size() <= PlacePredictor.MOST_REFINED && driven.size() == problem.size() - 1) {
            Draw draw = new Draw(random.nextDouble(), routes.size(), problem.withDriverRoute(driven));
            sample.add(draw);
            pairs += draw.pairs();
            while (pairs > MOST_PAIRS || sample.size() > MOST_SAMPLED) {
                pairs -= sample.remove().pairs();
            }
        }
        List<Position> stops = driven.stream()
                .mapToObj(stop -> Objects.requireNonNull(problem.stop(stop).position()))
                .toList();
        routes.add(new Driven(routes.size(), problem.provenance().date(), stops));
        return true;
    }

    public boolean isEmpty() {
        return routes.isEmpty();
    }

    /** Needs a route. */
    Summary summary() {
        Grid grid = Grid.fitting(surface, routes.stream().map(Driven::stops).toList());
        List<Driven> newestFirst = routes.stream()
                .sorted(Comparator.comparing(Driven::date)
                        .thenComparingInt(Driven::index)
                        .reversed())
                .toList();
        Map<List<Integer>, Integer> routesInBlock = new HashMap<>();
        List<Map.Entry<Integer, CellRoute>> stored = new ArrayList<>();
        for (Driven route : newestFirst) {
            CellRoute cells = CellRoute.of(route.stops(), grid);
            List<List<Integer>> blocks = blocks(cells);
            long novel = blocks.stream()
                    .filter(block -> routesInBlock.getOrDefault(block, 0) < ENOUGH_ROUTES)
                    .count();
            if (novel >= LEAST_NEW_SHARE * blocks.size()) {
                blocks.stream().distinct().forEach(block -> routesInBlock.merge(block, 1, Integer::sum));
                stored.add(Map.entry(route.index(), cells));
            }
        }
        stored.sort(Map.Entry.comparingByValue(Comparator.comparing(CellRoute::toString)));
        List<Integer> indices = stored.stream().map(Map.Entry::getKey).toList();
        return new Summary(
                grid,
                stored.stream().map(Map.Entry::getValue).toList(),
                sample.stream()
                        .sorted(Comparator.comparingDouble(Draw::number))
                        .map(draw -> new Example(draw.problem(), indices.indexOf(draw.index())))
                        .toList());
    }

    private static List<List<Integer>> blocks(CellRoute route) {
        return IntStream.range(0, route.size())
                .mapToObj(stop -> List.of(
                        Math.floorDiv(route.columns().get(stop), CELLS_PER_BLOCK),
                        Math.floorDiv(route.rows().get(stop), CELLS_PER_BLOCK)))
                .toList();
    }
}
