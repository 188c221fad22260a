/** Reads plans that were made elsewhere, in whichever form their content shows, and writes the benchmarks' solution files. */
@NullMarked
package tourlens.io.plans;

import org.jspecify.annotations.NullMarked;
