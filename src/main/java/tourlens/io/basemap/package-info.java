/** The offline base map: its features, and the one way in which the window, pictures and run sheets draw them. */
@NullMarked
package tourlens.io.basemap;

import org.jspecify.annotations.NullMarked;
