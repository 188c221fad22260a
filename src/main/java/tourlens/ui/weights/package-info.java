/** The method and its settings: sliders made from the method's own declarations, and maps of what moving them would do. */
@NullMarked
package tourlens.ui.weights;

import org.jspecify.annotations.NullMarked;
