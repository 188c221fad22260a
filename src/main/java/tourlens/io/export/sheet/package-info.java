/** The printable run sheets: an overview of the fleet, and each vehicle's map, stops and loading list. */
@NullMarked
package tourlens.io.export.sheet;

import org.jspecify.annotations.NullMarked;
