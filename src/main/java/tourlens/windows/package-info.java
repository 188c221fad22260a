/**
 * The travelling salesman problem with time windows (TSPTW): one tour, on which every time window is hard.
 * Each method has a package of its own, and {@code core} holds what they share.
 */
@NullMarked
package tourlens.windows;

import org.jspecify.annotations.NullMarked;
