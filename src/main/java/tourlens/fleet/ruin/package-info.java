/** Ruin and recreate by slack induction by string removals (SISR; Christiaens and Vanden Berghe, 2020). It works under every rule. */
@NullMarked
package tourlens.fleet.ruin;

import org.jspecify.annotations.NullMarked;
