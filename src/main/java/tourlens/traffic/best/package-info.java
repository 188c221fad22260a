/**
 * Our own TDTSP search: iterated local search that times every move at the hour when it is driven.
 */
@NullMarked
package tourlens.traffic.best;

import org.jspecify.annotations.NullMarked;
