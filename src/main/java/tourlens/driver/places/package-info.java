/** Learning and predicting by place: past routes as cells of a grid, for stops that have no zones. */
@NullMarked
package tourlens.driver.places;

import org.jspecify.annotations.NullMarked;
