/** Travel tables, as a matrix or with one leg to a row. */
@NullMarked
package tourlens.io.table.travel;

import org.jspecify.annotations.NullMarked;
