/** Matrices with time windows. */
@NullMarked
package tourlens.io.tsptw;

import org.jspecify.annotations.NullMarked;
