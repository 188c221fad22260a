package tourlens.search;

/**
 * A chain for asymmetric costs, of the only 3-opt move that reverses nothing: a a′…b b′…c c′ becomes a b′…c a′…b c′.
 * Or-opt is the case where one piece is short. The next move starts by removing the closing arc from c to a′.
 */
final class DirectedChain implements Chain {
    private static final int DEPTH = 6;
    private static final int NONE = -1;

    private final ReducedCosts costs;
    private final Candidates candidates;
    private final Cycle tour;
    private final double tolerance;
    private final Trail trail = new Trail(DEPTH);

    // The move that was chosen last, and the chain's gain after it, before the closing arc is paid for.
    private int chosenB;
    private int chosenC;
    private double chosenGain;

    DirectedChain(ReducedCosts costs, Candidates candidates, Cycle tour, double tolerance) {
        this.costs = costs;
        this.candidates = candidates;
        this.tour = tour;
        this.tolerance = tolerance;
    }

    @Override
    public double improveFrom(int node, NodeQueue changed) {
        int mark = tour.mark();
        int loose = tour.next(node);
        int a = node;
        double gain = costs.between(a, loose);
        trail.clear();
        for (int depth = 1; depth <= DEPTH; depth++) {
            boolean improves = choose(a, loose, gain);
            if (!improves && (chosenB == NONE || depth == DEPTH)) {
                break;
            }
            trail.add(a, tour.next(chosenB));
            trail.add(chosenB, tour.next(chosenC));
            tour.swapAfter(a, chosenB, chosenC);
            a = chosenC;
            gain = chosenGain;
            if (improves) {
                trail.add(a, loose);
                trail.wake(changed);
                return gain - costs.between(a, loose);
            }
        }
        tour.undoTo(mark);
        return 0;
    }

    /** Chooses the first move that makes the tour cheaper and returns true, or else the one that leaves most to spend. */
    private boolean choose(int a, int loose, double gain) {
        chosenB = NONE;
        chosenGain = 0;
        for (int rank = 0; rank < candidates.perNode(); rank++) {
            double afterFirst = gain - candidates.cost(a, rank);
            if (afterFirst <= tolerance) {
                break;
            }
            int afterB = candidates.head(a, rank);
            int b = tour.previous(afterB);
            if (afterB != loose
                    && !trail.holdsArc(b, afterB)
                    && chooseLastCut(loose, b, afterFirst + costs.between(b, afterB))) {
                return true;
            }
        }
        return false;
    }

    private boolean chooseLastCut(int loose, int b, double gain) {
        int arcsToB = tour.arcs(loose, b);
        for (int rank = 0; rank < candidates.perNode(); rank++) {
            double afterSecond = gain - candidates.cost(b, rank);
            if (afterSecond <= tolerance) {
                break;
            }
            int afterC = candidates.head(b, rank);
            if (tour.arcs(loose, afterC) <= arcsToB + 1) {
                continue;
            }
            int c = tour.previous(afterC);
            double open = afterSecond + costs.between(c, afterC);
            boolean improves = open - costs.between(c, loose) > tolerance;
            if (improves || (open > chosenGain && !trail.holdsArc(c, afterC))) {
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
