/** A plan as the views need it: immutable snapshots, their colours, figures and wording. */
@NullMarked
package tourlens.ui.plan;

import org.jspecify.annotations.NullMarked;
