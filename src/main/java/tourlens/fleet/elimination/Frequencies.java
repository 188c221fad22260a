package tourlens.fleet.elimination;

import java.util.Arrays;

/** The counts that the elimination and the tabu search share (section 4.6). */
final class Frequencies {
    private final int start;
    private final int[] moves;
    private final int[] insertions;
    private final int[] attempts;
    private final int[] selections;
    private int attacks;

    Frequencies(int stops, int start) {
        this.start = start;
        moves = new int[stops];
        insertions = new int[stops];
        attempts = new int[stops];
        selections = new int[stops];
        resetMoves();
    }

    void resetMoves() {
        Arrays.fill(moves, start);
    }

    void moved(int customer) {
        moves[customer]++;
    }

    /** What the tabu search multiplies a rise in distance by: 1 at first, and more for a customer that often moves. */
    double movePrice(int customer) {
        return (double) moves[customer] / start;
    }

    /** A success also counts as a move, so that the tabu search turns to the customers that found no place. */
    void inserted(int customer) {
        attempts[customer]++;
        insertions[customer]++;
        moved(customer);
    }

    void failed(int customer) {
        attempts[customer]++;
    }

    int insertions(int customer) {
        return insertions[customer];
    }

    /** The share of the tries to place the customer that succeeded; a half while there were none. */
    double success(int customer) {
        return (insertions[customer] + 1.0) / (attempts[customer] + 2);
    }

    /** Routes do not last, so their customers carry the count of how often they were chosen. */
    void selected(Row row) {
        attacks++;
        for (int position = 1; position <= row.size(); position++) {
            selections[row.stop(position)]++;
        }
    }

    int selections(int customer) {
        return selections[customer];
    }

    int attacks() {
        return attacks;
    }
}
