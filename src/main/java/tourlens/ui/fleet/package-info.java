/** A fleet beside the map: its vehicles with their hours, distance, load and cost, and the stops that are left out. */
@NullMarked
package tourlens.ui.fleet;

import org.jspecify.annotations.NullMarked;
