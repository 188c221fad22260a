/** The vehicles table: one row for each kind of vehicle. */
@NullMarked
package tourlens.io.table.vehicles;

import org.jspecify.annotations.NullMarked;
