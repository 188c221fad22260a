/** TSPLIB and VRPLIB instances. */
@NullMarked
package tourlens.io.tsplib;

import org.jspecify.annotations.NullMarked;
