/**
 * The two TSPTW heuristics of Giovanardi and Brighenti (section 3):
 * earliest deadline first, with and without A*.
 */
@NullMarked
package tourlens.windows.deadline;

import org.jspecify.annotations.NullMarked;
