/** The tour's figures, and the tours to compare it with: the list of pins, the table of differences, the position chart. */
@NullMarked
package tourlens.ui.compare;

import org.jspecify.annotations.NullMarked;
