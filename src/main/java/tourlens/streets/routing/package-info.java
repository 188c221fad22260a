/** Quickest ways between stops, on a street graph that embedded GraphHopper imports. */
@NullMarked
package tourlens.streets.routing;

import org.jspecify.annotations.NullMarked;
