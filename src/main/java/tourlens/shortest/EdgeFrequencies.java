package tourlens.shortest;

/** How many tours of the population have each edge. Their entropy measures the population's diversity. */
final class EdgeFrequencies {
    /** A count must fit in a byte. */
    static final int MOST_TOURS = 255;

    private final byte[] counts;
    /** By count: {@code count * log(count)}. The entropy falls by the sum of these, up to a constant factor. */
    private final double[] concentration = new double[MOST_TOURS + 2];

    EdgeFrequencies(int size) {
        counts = new byte[size * (size - 1) / 2];
        for (int count = 1; count < concentration.length; count++) {
            concentration[count] = count * StrictMath.log(count);
        }
    }

    void add(Individual tour) {
        for (int slot = 0; slot < tour.links.length; slot++) {
            if (slot / 2 < tour.links[slot]) {
                counts[index(slot / 2, tour.links[slot])]++;
            }
        }
    }

    void replace(Individual parent, Individual child) {
        for (int slot = 0; slot < parent.links.length; slot++) {
            if (parent.links[slot] != child.links[slot]) {
                if (slot / 2 < parent.links[slot]) {
                    counts[index(slot / 2, parent.links[slot])]--;
                }
                if (slot / 2 < child.links[slot]) {
                    counts[index(slot / 2, child.links[slot])]++;
                }
            }
        }
    }

    /** The entropy that is lost if one tour gives a node another neighbour. */
    double entropyLoss(int node, int oldNeighbour, int newNeighbour) {
        int removed = counts[index(node, oldNeighbour)] & 0xff;
        int added = counts[index(node, newNeighbour)] & 0xff;
        return concentration[added + 1]
                - concentration[added]
                - concentration[removed]
                + concentration[Math.max(0, removed - 1)];
    }

    private static int index(int one, int other) {
        int larger = Math.max(one, other);
        return larger * (larger - 1) / 2 + Math.min(one, other);
    }
}
