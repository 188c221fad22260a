/** What is to be planned (problem, stops, travel times) and what comes of it (plan, schedule). Depends on nothing. */
@NullMarked
package tourlens.model;

import org.jspecify.annotations.NullMarked;
