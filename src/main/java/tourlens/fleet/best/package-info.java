/** Our own fleet method: an ejection pool takes vehicles out, then string removal under annealing shortens the routes. */
@NullMarked
package tourlens.fleet.best;

import org.jspecify.annotations.NullMarked;
