/** Our prediction of the driver's order. */
@NullMarked
package tourlens.driver;

import org.jspecify.annotations.NullMarked;
