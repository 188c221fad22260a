/**
 * Csiszár's route elimination: empty one route at a time by depth-first search, while a tabu search keeps the others
 * short and changing. The paper pictures a plan as a wall, and each route as a row of bricks.
 */
@NullMarked
package tourlens.fleet.elimination;

import org.jspecify.annotations.NullMarked;
