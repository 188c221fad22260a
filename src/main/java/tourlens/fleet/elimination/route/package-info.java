/** The problem and its routes as route elimination searches them: equal vehicles, one capacity, one time window a stop. */
@NullMarked
package tourlens.fleet.elimination.route;

import org.jspecify.annotations.NullMarked;
