/**
 * What all TSPTW methods share: the instance, the objective, the order of deadlines,
 * and proofs of infeasibility.
 */
@NullMarked
package tourlens.windows.core;

import org.jspecify.annotations.NullMarked;
