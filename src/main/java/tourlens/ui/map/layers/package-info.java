/** The layers of the map, and the context that they draw with. */
@NullMarked
package tourlens.ui.map.layers;

import org.jspecify.annotations.NullMarked;
