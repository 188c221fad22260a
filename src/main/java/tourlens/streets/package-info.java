/** What an OpenStreetMap extract gives: travel along its streets, places for addresses, and a base map. */
@NullMarked
package tourlens.streets;

import org.jspecify.annotations.NullMarked;
