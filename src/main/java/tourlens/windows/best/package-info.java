/**
 * Our own TSPTW search: first for a feasible tour, then iterated local search with simulated annealing.
 * Moves are evaluated by duration segments with time warp.
 */
@NullMarked
package tourlens.windows.best;

import org.jspecify.annotations.NullMarked;
