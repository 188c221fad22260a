/**
 * Csiszár's route elimination for the vehicle routing problem with time windows (VRPTW): empty one route at a time by
 * depth-first search, while a tabu search keeps the others short and changing.
 */
@NullMarked
package tourlens.fleet.elimination;

import org.jspecify.annotations.NullMarked;
