/** The entry points of everything that draws: the window, and pictures made without a display. */
@NullMarked
package tourlens.ui;

import org.jspecify.annotations.NullMarked;
