package tourlens.fleet.elimination;

import tourlens.fleet.core.Instance;

/** The 2-opt* move: two routes keep their heads, each up to a position, and exchange what follows. */
final class Tails {
    private Row spare;
    private Row otherSpare;

    Tails(Instance instance) {
        spare = new Row(instance);
        otherSpare = new Row(instance);
    }

    boolean isFeasible(Row one, int cut, Row other, int otherCut) {
        double gained = other.load() - other.loadUpTo(otherCut) - (one.load() - one.loadUpTo(cut));
        return one.reaches(cut, other, otherCut + 1)
                && other.reaches(otherCut, one, cut + 1)
                && one.carries(gained)
                && other.carries(-gained);
    }

    /** Doing it a second time undoes it. */
    void exchange(Wall wall, int index, int cut, int otherIndex, int otherCut) {
        Row one = wall.row(index);
        Row other = wall.row(otherIndex);
        spare.clear()
                .append(one, 1, cut)
                .append(other, otherCut + 1, other.size())
                .close();
        otherSpare
                .clear()
                .append(other, 1, otherCut)
                .append(one, cut + 1, one.size())
                .close();
        spare = wall.exchange(index, spare);
        otherSpare = wall.exchange(otherIndex, otherSpare);
    }
}
