/**
 * Time-dependent travel times: the departure and congestion settings, modelled rush hours,
 * and bounds on a leg's travel time.
 */
@NullMarked
package tourlens.traffic.times;

import org.jspecify.annotations.NullMarked;
