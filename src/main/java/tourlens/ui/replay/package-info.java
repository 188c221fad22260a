/** The day as it is driven: where each vehicle is at a time, its layer on the map, and the controls of the clock. */
@NullMarked
package tourlens.ui.replay;

import org.jspecify.annotations.NullMarked;
