/**
 * HTSP, PL-HTSP and MLPL-HTSP of Adamo et al.: solve a time-independent problem on an auxiliary graph,
 * which a linear program fits to the true times, at departures that a neural network may choose.
 */
@NullMarked
package tourlens.traffic.auxiliary;

import org.jspecify.annotations.NullMarked;
