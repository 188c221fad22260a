/** Users' own lists of stops: columns, depots, positions and time windows. */
@NullMarked
package tourlens.io.table.stops;

import org.jspecify.annotations.NullMarked;
