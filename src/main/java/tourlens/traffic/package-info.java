/**
 * The time-dependent travelling salesman problem (TDTSP): one tour, with travel times that depend on the hour.
 * The paper's methods are in {@code auxiliary}, and ours in {@code best} and {@code exact}.
 */
@NullMarked
package tourlens.traffic;

import org.jspecify.annotations.NullMarked;
