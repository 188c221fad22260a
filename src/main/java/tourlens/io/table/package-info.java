/** What all tables share: rows, headings, and the numbers, times and dates in cells. */
@NullMarked
package tourlens.io.table;

import org.jspecify.annotations.NullMarked;
