/** A stop table's header, and what each of its columns holds. */
@NullMarked
package tourlens.io.table.columns;

import org.jspecify.annotations.NullMarked;
