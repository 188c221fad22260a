/** What both fleet methods share: the problem and its routes in the form that hot loops need, and the care for traffic. */
@NullMarked
package tourlens.fleet.core;

import org.jspecify.annotations.NullMarked;
