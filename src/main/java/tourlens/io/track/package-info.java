/** Recorded GPS tracks: reading them, finding their halts, and matching those to stops. */
@NullMarked
package tourlens.io.track;

import org.jspecify.annotations.NullMarked;
