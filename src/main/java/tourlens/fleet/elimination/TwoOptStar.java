package tourlens.fleet.elimination;

import tourlens.fleet.elimination.route.Instance;

/** The 2-opt* move: two routes keep their heads, each up to a position, and exchange what follows. */
final class TwoOptStar {
    private SearchRoute spare;
    private SearchRoute otherSpare;

    TwoOptStar(Instance instance) {
        spare = new SearchRoute(instance);
        otherSpare = new SearchRoute(instance);
    }

    boolean isFeasible(SearchRoute one, int cut, SearchRoute other, int otherCut) {
        double gained = other.load() - other.loadUpTo(otherCut) - (one.load() - one.loadUpTo(cut));
        return one.reaches(cut, other, otherCut + 1)
                && other.reaches(otherCut, one, cut + 1)
                && one.hasCapacityFor(gained)
                && other.hasCapacityFor(-gained);
    }

    /** Doing it a second time undoes it. */
    void exchange(RouteSet routes, int index, int cut, int otherIndex, int otherCut) {
        SearchRoute one = routes.route(index);
        SearchRoute other = routes.route(otherIndex);
        spare.clear()
                .append(one, 1, cut)
                .append(other, otherCut + 1, other.size())
                .close();
        otherSpare
                .clear()
                .append(other, 1, otherCut)
                .append(one, cut + 1, one.size())
                .close();
        spare = routes.exchange(index, spare);
        otherSpare = routes.exchange(otherIndex, otherSpare);
    }
}
