/** Routes in the form that a search needs, and the one evaluator that prices them from segment summaries. Only this package knows the rules. */
@NullMarked
package tourlens.fleet.evaluation;

import org.jspecify.annotations.NullMarked;
