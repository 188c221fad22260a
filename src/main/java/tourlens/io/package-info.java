/** Opens any input: the one place that tells formats apart. Each format has a package of its own below this one. */
@NullMarked
package tourlens.io;

import org.jspecify.annotations.NullMarked;
