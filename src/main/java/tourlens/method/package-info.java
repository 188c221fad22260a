/** The contract that every algorithm keeps: its parameters, its phases, the steps it reports and what it returns. */
@NullMarked
package tourlens.method;

import org.jspecify.annotations.NullMarked;
