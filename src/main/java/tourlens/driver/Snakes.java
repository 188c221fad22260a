package tourlens.driver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The orders that walk Amazon's names back and forth: 1A 2A 3A 3B 2B 1B 1C, one super-zone after another. */
final class Snakes {
    private static final int MOST_KEPT = 32;
    private static final int ZONES_KEPT = 2000;
    private static final int MOST_FREE_AREAS = 3;

    /** One way through a super-zone. */
    private record Way(List<Integer> zones, List<Habit> habits) {}

    /** A way, those before it, and the sum of the logarithms of all their steps. */
    private record Chain(@Nullable Chain before, Way way, double length) {
        int end() {
            return way.zones().get(way.zones().size() - 1);
        }
    }

    /** A super-zone, with its zones by letter and digit. */
    private record Block(char area, int number, NavigableMap<Character, List<Integer>> clusters) {}

    private final ZoneMap map;
    private final NavigableMap<Character, NavigableMap<Integer, Block>> areas = new TreeMap<>();
    private final List<Integer> irregular = new ArrayList<>();

    Snakes(ZoneMap map) {
        this.map = map;
        for (int zone = 1; zone < map.size(); zone++) {
            ZoneName name = map.name(zone);
            if (name == null) {
                irregular.add(zone);
                continue;
            }
            List<Integer> cluster = areas.computeIfAbsent(name.area(), area -> new TreeMap<>())
                    .computeIfAbsent(name.number(), number -> new Block(name.area(), number, new TreeMap<>()))
                    .clusters()
                    .computeIfAbsent(name.letter(), letter -> new ArrayList<>());
            cluster.add(zone);
            cluster.sort(Comparator.comparingInt(
                    member -> Objects.requireNonNull(map.name(member)).digit()));
        }
    }

    /** The shorter snakes for each order of the super-zones; none unless most names are Amazon's. */
    List<Reading> readings() {
        if (2 * irregular.size() >= map.size() - 1) {
            return List.of();
        }
        Set<Reading> readings = new LinkedHashSet<>();
        for (List<Block> blocks : blockOrders()) {
            for (Chain chain : shortChains(blocks)) {
                readings.add(reading(blocks, chain));
            }
        }
        return List.copyOf(readings);
    }

    /** Areas rise or fall, and so do the numbers within each. Of many areas, every second one shares its direction. */
    private Set<List<Block>> blockOrders() {
        int free = areas.size() <= MOST_FREE_AREAS ? areas.size() : 2;
        Set<List<Block>> orders = new LinkedHashSet<>();
        for (int falling = 0; falling < 1 << free; falling++) {
            List<Block> blocks = new ArrayList<>();
            int index = 0;
            for (NavigableMap<Integer, Block> area : areas.values()) {
                boolean falls = (falling >> (index++ % free) & 1) == 1;
                blocks.addAll((falls ? area.descendingMap() : area).values());
            }
            orders.add(List.copyOf(blocks));
            Collections.reverse(blocks);
            orders.add(blocks);
        }
        return orders;
    }

    private List<Chain> shortChains(List<Block> blocks) {
        int kept = Math.max(2, Math.min(MOST_KEPT, ZONES_KEPT / map.size()));
        List<Chain> chains = ways(blocks.get(0)).stream()
                .map(way -> new Chain(null, way, length(way)))
                .toList();
        for (Block block : blocks.subList(1, blocks.size())) {
            List<Way> ways = ways(block);
            chains = chains.stream()
                    .flatMap(chain -> ways.stream().map(way -> extend(chain, way)))
                    .sorted(Comparator.comparingDouble(Chain::length))
                    .limit(kept)
                    .toList();
        }
        return chains;
    }

    private Chain extend(Chain chain, Way way) {
        double join = map.logMean(chain.end(), way.zones().get(0));
        return new Chain(chain, way, chain.length() + join + length(way));
    }

    private double length(Way way) {
        return Reading.sum(way.zones(), map::logMean);
    }

    /** The digits turn at every letter in use, or else at every letter that the route has. */
    private static List<Way> ways(Block block) {
        Predicate<Character> oddInUse = ZoneName::isOdd;
        Predicate<Character> oddOnRoute =
                letter -> block.clusters().headMap(letter).size() % 2 == 0;
        return Stream.of(oddInUse, oddInUse.negate(), oddOnRoute, oddOnRoute.negate())
                .flatMap(digitsFall -> Stream.of(way(block, true, digitsFall), way(block, false, digitsFall)))
                .distinct()
                .toList();
    }

    private static Way way(Block block, boolean lettersRise, Predicate<Character> digitsFall) {
        List<Integer> zones = new ArrayList<>();
        block.clusters().forEach((letter, cluster) -> {
            zones.addAll(cluster);
            if (digitsFall.test(letter)) {
                Collections.reverse(zones.subList(zones.size() - cluster.size(), zones.size()));
            }
        });
        if (!lettersRise) {
            Collections.reverse(zones);
        }
        Habit letters = new Habit(Habit.Kind.LETTERS, block.area(), block.number(), lettersRise);
        return new Way(zones, block.clusters().size() > 1 ? List.of(letters) : List.of());
    }

    private Reading reading(List<Block> blocks, Chain last) {
        Deque<Way> ways = new ArrayDeque<>();
        for (Chain chain = last; chain != null; chain = chain.before()) {
            ways.addFirst(chain.way());
        }
        List<Integer> zones = new ArrayList<>();
        List<Habit> habits = new ArrayList<>();
        for (Way way : ways) {
            zones.addAll(way.zones());
            habits.addAll(way.habits());
        }
        for (int index = 1; index < blocks.size(); index++) {
            Block from = blocks.get(index - 1);
            Block to = blocks.get(index);
            if (from.area() == to.area()) {
                habits.add(new Habit(Habit.Kind.NUMBERS, from.area(), from.number(), to.number() > from.number()));
            }
        }
        irregular.forEach(zone -> Insertion.cheapest(zones, zone, map::meanTime));
        return new Reading(Reading.Source.SNAKE, zones, habits);
    }
}
