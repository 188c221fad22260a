/** Our own fleet method: an ejection pool takes vehicles out, then annealing and breeding shorten the routes. */
@NullMarked
package tourlens.fleet.best;

import org.jspecify.annotations.NullMarked;
