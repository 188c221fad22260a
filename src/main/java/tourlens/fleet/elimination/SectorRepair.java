package tourlens.fleet.elimination;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Section 4.4: exchanges the tails of routes near a customer that found no place, and searches again after each. */
final class SectorRepair {
    private record Combination(int index, int cut, int otherIndex, int otherCut, double cost) {}

    private final SearchContext search;
    private final RouteSet routes;
    private final DepthFirstSearch depthFirst;
    private final TwoOptStar twoOptStar;

    SectorRepair(SearchContext search, DepthFirstSearch depthFirst) {
        this.search = search;
        this.depthFirst = depthFirst;
        routes = search.routes();
        twoOptStar = new TwoOptStar(search.instance());
    }

    /** Keeps the first exchange after which the customer is placed; otherwise changes nothing. */
    boolean place(int customer, double limit) {
        for (Combination next : cheapest(routesInSector(customer), limit)) {
            if (search.work().isOver()) {
                break;
            }
            twoOptStar.exchange(routes, next.index(), next.cut(), next.otherIndex(), next.otherCut());
            if (depthFirst.place(customer, limit)) {
                return true;
            }
            twoOptStar.exchange(routes, next.index(), next.cut(), next.otherIndex(), next.otherCut());
        }
        return false;
    }

    private int[] routesInSector(int customer) {
        double cosine = Math.cos(Math.toRadians(search.parameters().of(EliminationParameter.SECTOR)));
        return IntStream.range(0, routes.size())
                .filter(index -> index != routes.target())
                .filter(index -> Arrays.stream(routes.route(index).customers())
                        .anyMatch(other -> search.profile().cosine(customer, other) >= cosine))
                .toArray();
    }

    private List<Combination> cheapest(int[] routes, double limit) {
        Comparator<Combination> byCost = Comparator.comparingDouble(Combination::cost);
        PriorityQueue<Combination> costliestFirst = new PriorityQueue<>(byCost.reversed());
        for (int first = 0; first < routes.length; first++) {
            for (int second = 0; second < first && !search.work().isOver(); second++) {
                combine(routes[first], routes[second], limit, costliestFirst);
            }
        }
        return costliestFirst.stream().sorted(byCost).toList();
    }

    private void combine(int index, int otherIndex, double limit, PriorityQueue<Combination> costliestFirst) {
        SearchRoute one = routes.route(index);
        SearchRoute other = routes.route(otherIndex);
        int trials = search.parameters().count(EliminationParameter.REPAIR_TRIALS);
        for (int cut = 0; cut <= one.size() && !search.work().isOver(); cut++) {
            search.work().add(other.size() + 1);
            for (int otherCut = 0; otherCut <= other.size(); otherCut++) {
                boolean changesNothing = cut + otherCut == 0 || cut + otherCut == one.size() + other.size();
                if (changesNothing || !twoOptStar.isFeasible(one, cut, other, otherCut)) {
                    continue;
                }
                double cost = one.tailSwapCost(cut, other, otherCut);
                if (cost <= limit) {
                    costliestFirst.add(new Combination(index, cut, otherIndex, otherCut, cost));
                }
                if (costliestFirst.size() > trials) {
                    costliestFirst.remove();
                }
            }
        }
    }
}
