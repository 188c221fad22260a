/** Addresses in the window: the search box, and placing the rows that the extract left in doubt. */
@NullMarked
package tourlens.ui.addresses;

import org.jspecify.annotations.NullMarked;
