/** The map: its geometry, one painter for each layer, the tiles beneath, and the view that pans, zooms and drags. */
@NullMarked
package tourlens.ui.map;

import org.jspecify.annotations.NullMarked;
