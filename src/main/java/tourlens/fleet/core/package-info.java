/** What both fleet methods start from: the customers that can be served, in the form that hot loops need. */
@NullMarked
package tourlens.fleet.core;

import org.jspecify.annotations.NullMarked;
