/** Changes that a planner makes to a problem or a plan, and what the schedule says about them. */
@NullMarked
package tourlens.edit;

import org.jspecify.annotations.NullMarked;
