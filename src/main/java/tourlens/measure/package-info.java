/** Judges plans: the challenge score, a tour's figures and its faults. Knows nothing of how a plan was made. */
@NullMarked
package tourlens.measure;

import org.jspecify.annotations.NullMarked;
