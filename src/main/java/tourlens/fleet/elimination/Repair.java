package tourlens.fleet.elimination;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Section 4.4: exchanges the tails of routes near a customer that found no place, and searches again after each. */
final class Repair {
    private record Combination(int index, int cut, int otherIndex, int otherCut, double cost) {}

    private final Search search;
    private final Wall wall;
    private final DepthFirst depthFirst;
    private final Tails tails;

    Repair(Search search, DepthFirst depthFirst) {
        this.search = search;
        this.depthFirst = depthFirst;
        wall = search.wall();
        tails = new Tails(search.instance());
    }

    /** Keeps the first exchange after which the customer is placed; otherwise changes nothing. */
    boolean place(int customer, double limit) {
        for (Combination next : cheapest(rowsInSector(customer), limit)) {
            if (search.work().isOver()) {
                break;
            }
            tails.exchange(wall, next.index(), next.cut(), next.otherIndex(), next.otherCut());
            if (depthFirst.place(customer, limit)) {
                return true;
            }
            tails.exchange(wall, next.index(), next.cut(), next.otherIndex(), next.otherCut());
        }
        return false;
    }

    private int[] rowsInSector(int customer) {
        double cosine = Math.cos(Math.toRadians(search.tuning().of(Constant.SECTOR)));
        return IntStream.range(0, wall.size())
                .filter(index -> index != wall.attacked())
                .filter(index -> Arrays.stream(wall.row(index).customers())
                        .anyMatch(other -> search.profile().cosine(customer, other) >= cosine))
                .toArray();
    }

    private List<Combination> cheapest(int[] rows, double limit) {
        Comparator<Combination> byCost = Comparator.comparingDouble(Combination::cost);
        PriorityQueue<Combination> dearestFirst = new PriorityQueue<>(byCost.reversed());
        for (int first = 0; first < rows.length; first++) {
            for (int second = 0; second < first && !search.work().isOver(); second++) {
                combine(rows[first], rows[second], limit, dearestFirst);
            }
        }
        return dearestFirst.stream().sorted(byCost).toList();
    }

    private void combine(int index, int otherIndex, double limit, PriorityQueue<Combination> dearestFirst) {
        Row one = wall.row(index);
        Row other = wall.row(otherIndex);
        int trials = search.tuning().count(Constant.REPAIR_TRIALS);
        for (int cut = 0; cut <= one.size() && !search.work().isOver(); cut++) {
            search.work().add(other.size() + 1);
            for (int otherCut = 0; otherCut <= other.size(); otherCut++) {
                boolean changesNothing = cut + otherCut == 0 || cut + otherCut == one.size() + other.size();
                if (changesNothing || !tails.isFeasible(one, cut, other, otherCut)) {
                    continue;
                }
                double cost = one.tailSwapCost(cut, other, otherCut);
                if (cost <= limit) {
                    dearestFirst.add(new Combination(index, cut, otherIndex, otherCut, cost));
                }
                if (dearestFirst.size() > trials) {
                    dearestFirst.remove();
                }
            }
        }
    }
}
