/** Takes a plan to the road: tables, map files and a printable run sheet. */
@NullMarked
package tourlens.io.export;

import org.jspecify.annotations.NullMarked;
