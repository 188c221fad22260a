/** The files of the Amazon Last Mile Routing Research Challenge. */
@NullMarked
package tourlens.io.amazon;

import org.jspecify.annotations.NullMarked;
