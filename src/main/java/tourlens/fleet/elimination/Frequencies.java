package tourlens.fleet.elimination;

import java.util.Arrays;

/** The counts that the elimination and the tabu search share (section 4.6). */
final class Frequencies {
    private final int start;
    private final int[] moves;
    private final int[] insertions;
    private final int[] tries;
    private final int[] selections;
    private int attempts;

    Frequencies(int stops, int start) {
        this.start = start;
        moves = new int[stops];
        insertions = new int[stops];
        tries = new int[stops];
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
    double movePenalty(int customer) {
        return (double) moves[customer] / start;
    }

    /** A success also counts as a move, so that the tabu search turns to the customers that found no place. */
    void inserted(int customer) {
        tries[customer]++;
        insertions[customer]++;
        moved(customer);
    }

    void failed(int customer) {
        tries[customer]++;
    }

    int insertions(int customer) {
        return insertions[customer];
    }

    /** The share of the tries to place the customer that succeeded; a half while there were none. */
    double success(int customer) {
        return (insertions[customer] + 1.0) / (tries[customer] + 2);
    }

    /** Routes do not last, so their customers carry the count of how often they were chosen. */
    void selected(SearchRoute route) {
        attempts++;
        for (int position = 1; position <= route.size(); position++) {
            selections[route.stop(position)]++;
        }
    }

    int selections(int customer) {
        return selections[customer];
    }

    int attempts() {
        return attempts;
    }
}
