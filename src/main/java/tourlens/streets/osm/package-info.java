/** Reads OpenStreetMap extracts, and caches what is imported from them. */
@NullMarked
package tourlens.streets.osm;

import org.jspecify.annotations.NullMarked;
