/** The ejection pool and the edge assembly crossover (EAX) of Nagata and Bräysy. They need equal vehicles with one capacity and time windows at most. */
@NullMarked
package tourlens.fleet.memetic;

import org.jspecify.annotations.NullMarked;
