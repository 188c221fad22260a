/** Geocoding: indexes an extract's addresses, and matches addresses as people write them. */
@NullMarked
package tourlens.streets.address;

import org.jspecify.annotations.NullMarked;
