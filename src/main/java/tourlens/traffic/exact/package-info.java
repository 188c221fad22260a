/**
 * The exact TDTSP solver for short tours: dynamic programming over subsets, pruned by a spanning-tree bound.
 */
@NullMarked
package tourlens.traffic.exact;

import org.jspecify.annotations.NullMarked;
