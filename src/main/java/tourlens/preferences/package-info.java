/** The learned preferences of Canoy et al. */
@NullMarked
package tourlens.preferences;

import org.jspecify.annotations.NullMarked;
