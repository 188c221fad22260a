/** How readers ask for the places of addresses, without knowing who answers. */
@NullMarked
package tourlens.io.geocoding;

import org.jspecify.annotations.NullMarked;
