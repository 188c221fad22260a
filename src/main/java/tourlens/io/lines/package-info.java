/** What the benchmark formats share: lines of plain numbers, and faults that name their line. */
@NullMarked
package tourlens.io.lines;

import org.jspecify.annotations.NullMarked;
