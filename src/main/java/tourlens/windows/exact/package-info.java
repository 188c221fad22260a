/**
 * The TSPTW integer model of Giovanardi and Brighenti (section 1), solved by CP-SAT
 * after an ng-route bound has removed arcs.
 */
@NullMarked
package tourlens.windows.exact;

import org.jspecify.annotations.NullMarked;
