/** Tours under time-of-day traffic. */
@NullMarked
package tourlens.traffic;

import org.jspecify.annotations.NullMarked;
