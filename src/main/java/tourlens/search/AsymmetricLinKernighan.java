package tourlens.search;

/**
 * For asymmetric costs, chains of the only 3-opt move that reverses nothing: a a′…b b′…c c′ becomes a b′…c a′…b c′.
 * Or-opt is the case where one segment is short. The next move starts by removing the closing arc from c to a′.
 */
final class AsymmetricLinKernighan implements LinKernighan {
    private static final int DEPTH = 6;
    private static final int NONE = -1;

    private final ReducedCosts costs;
    private final CandidateLists candidates;
    private final ArrayTour tour;
    private final double tolerance;
    private final AddedEdges added = new AddedEdges(DEPTH);

    // The move that was chosen last, and the chain's gain after it, without the closing arc.
    private int chosenB;
    private int chosenC;
    private double chosenGain;

    AsymmetricLinKernighan(ReducedCosts costs, CandidateLists candidates, ArrayTour tour, double tolerance) {
        this.costs = costs;
        this.candidates = candidates;
        this.tour = tour;
        this.tolerance = tolerance;
    }

    @Override
    public double improveFrom(int node, NodeQueue changed) {
        int mark = tour.mark();
        int afterA = tour.next(node);
        int a = node;
        double gain = costs.between(a, afterA);
        added.clear();
        for (int depth = 1; depth <= DEPTH; depth++) {
            boolean improves = choose(a, afterA, gain);
            if (!improves && (chosenB == NONE || depth == DEPTH)) {
                break;
            }
            added.add(a, tour.next(chosenB));
            added.add(chosenB, tour.next(chosenC));
            tour.swapAfter(a, chosenB, chosenC);
            a = chosenC;
            gain = chosenGain;
            if (improves) {
                added.add(a, afterA);
                added.queueEnds(changed);
                return gain - costs.between(a, afterA);
            }
        }
        tour.undoTo(mark);
        return 0;
    }

    /** Chooses the first move that makes the tour cheaper and returns true, or else the one with the largest open gain. */
    private boolean choose(int a, int afterA, double gain) {
        chosenB = NONE;
        chosenGain = 0;
        for (int rank = 0; rank < candidates.perNode(); rank++) {
            double afterFirst = gain - candidates.cost(a, rank);
            if (afterFirst <= tolerance) {
                break;
            }
            int afterB = candidates.head(a, rank);
            int b = tour.previous(afterB);
            if (afterB != afterA
                    && !added.containsArc(b, afterB)
                    && chooseLastCut(afterA, b, afterFirst + costs.between(b, afterB))) {
                return true;
            }
        }
        return false;
    }

    private boolean chooseLastCut(int afterA, int b, double gain) {
        int arcsToB = tour.arcs(afterA, b);
        for (int rank = 0; rank < candidates.perNode(); rank++) {
            double afterSecond = gain - candidates.cost(b, rank);
            if (afterSecond <= tolerance) {
                break;
            }
            int afterC = candidates.head(b, rank);
            if (tour.arcs(afterA, afterC) <= arcsToB + 1) {
                continue;
            }
            int c = tour.previous(afterC);
            double open = afterSecond + costs.between(c, afterC);
            boolean improves = open - costs.between(c, afterA) > tolerance;
            if (improves || (open > chosenGain && !added.containsArc(c, afterC))) {
                chosenB = b;
                chosenC = c;
                chosenGain = open;
                if (improves) {
                    return true;
                }
            }
        }
        return false;
    }
}
