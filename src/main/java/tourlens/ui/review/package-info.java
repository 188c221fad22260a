/** The review sheet, where a user checks and corrects how a stop table is read. */
@NullMarked
package tourlens.ui.review;

import org.jspecify.annotations.NullMarked;
