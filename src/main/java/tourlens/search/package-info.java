/** Engines that several methods use: the search for short tours, and access to linear and integer programming. */
@NullMarked
package tourlens.search;

import org.jspecify.annotations.NullMarked;
