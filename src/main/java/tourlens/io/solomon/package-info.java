/** The fleet instances of Solomon, of Homberger, and of Li and Lim. */
@NullMarked
package tourlens.io.solomon;

import org.jspecify.annotations.NullMarked;
