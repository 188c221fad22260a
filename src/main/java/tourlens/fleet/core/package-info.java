/** What both fleet methods share: their phases, their notes on unserved stops, and their estimates under traffic. */
@NullMarked
package tourlens.fleet.core;

import org.jspecify.annotations.NullMarked;
