/** The JSON problems and solutions of VROOM, the Vehicle Routing Open-source Optimization Machine. */
@NullMarked
package tourlens.io.vroom;

import org.jspecify.annotations.NullMarked;
