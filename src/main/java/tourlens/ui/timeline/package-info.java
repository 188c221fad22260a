/** A plan against the clock: one vehicle's day, a fleet's rows, a row for each window, and the stop table. */
@NullMarked
package tourlens.ui.timeline;

import org.jspecify.annotations.NullMarked;
