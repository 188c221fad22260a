/** The player's controls: transport buttons, the bar of phases, the step's sentence and the chart of the objective. */
@NullMarked
package tourlens.ui.steps;

import org.jspecify.annotations.NullMarked;
