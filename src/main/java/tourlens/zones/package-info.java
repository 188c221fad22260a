/** The zone heuristic of Dao, Geier and Hilfer. */
@NullMarked
package tourlens.zones;

import org.jspecify.annotations.NullMarked;
