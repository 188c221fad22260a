/** Driving times and street geometry from an OpenStreetMap extract, through embedded GraphHopper. */
@NullMarked
package tourlens.streets;

import org.jspecify.annotations.NullMarked;
