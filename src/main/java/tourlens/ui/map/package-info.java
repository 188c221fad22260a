/** The map on screen and in pictures: its view model, the stack of layers, and panning, zooming and dragging. */
@NullMarked
package tourlens.ui.map;

import org.jspecify.annotations.NullMarked;
