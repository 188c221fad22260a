/** The orders in which a route's zones may have been planned, from their names, travel times and history. */
@NullMarked
package tourlens.driver.planned;

import org.jspecify.annotations.NullMarked;
