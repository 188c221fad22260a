/** Imports the features of the offline base map: water, parks, buildings, roads and names. */
@NullMarked
package tourlens.streets.map;

import org.jspecify.annotations.NullMarked;
