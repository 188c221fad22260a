/** Solomon's and Homberger's fleet instances. */
@NullMarked
package tourlens.io.solomon;

import org.jspecify.annotations.NullMarked;
