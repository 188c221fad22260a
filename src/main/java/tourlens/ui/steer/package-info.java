/** Steering a fleet's day: dragging stops, the tables of orders and vehicles, the answers to "why", and trade-offs. */
@NullMarked
package tourlens.ui.steer;

import org.jspecify.annotations.NullMarked;
