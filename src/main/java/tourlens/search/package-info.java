/** What several methods use: the search for short tours, access to OR-Tools, and the common parts of learners. */
@NullMarked
package tourlens.search;

import org.jspecify.annotations.NullMarked;
