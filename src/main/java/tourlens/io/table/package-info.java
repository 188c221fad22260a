/** Users' own lists of stops. */
@NullMarked
package tourlens.io.table;

import org.jspecify.annotations.NullMarked;
