/** Tours that keep hard time windows. */
@NullMarked
package tourlens.windows;

import org.jspecify.annotations.NullMarked;
