/** A whole data set: its list of routes, solving them all, the histogram of their scores, and learning from them. */
@NullMarked
package tourlens.ui.routes;

import org.jspecify.annotations.NullMarked;
