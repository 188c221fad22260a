/** Puts methods and inputs together: the catalogue, single and batch runs, folds, models and workspaces. */
@NullMarked
package tourlens.study;

import org.jspecify.annotations.NullMarked;
