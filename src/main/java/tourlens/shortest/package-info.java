/** The tour of least travel time. */
@NullMarked
package tourlens.shortest;

import org.jspecify.annotations.NullMarked;
