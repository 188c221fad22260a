/** The level of stops: clusters, tours that keep an order of zones, and their expected score. */
@NullMarked
package tourlens.driver.stops;

import org.jspecify.annotations.NullMarked;
