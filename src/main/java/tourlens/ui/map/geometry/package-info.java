/** The map's plane: projection, viewport, and where stops, legs and zones lie on it. */
@NullMarked
package tourlens.ui.map.geometry;

import org.jspecify.annotations.NullMarked;
