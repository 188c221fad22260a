/** Plans for several vehicles. */
@NullMarked
package tourlens.fleet;

import org.jspecify.annotations.NullMarked;
