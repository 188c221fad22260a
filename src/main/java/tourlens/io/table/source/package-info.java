/** Turns delimited text, workbooks and map files into rows of text. */
@NullMarked
package tourlens.io.table.source;

import org.jspecify.annotations.NullMarked;
