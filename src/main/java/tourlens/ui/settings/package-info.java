/** What is remembered from one start to the next, and its file. */
@NullMarked
package tourlens.ui.settings;

import org.jspecify.annotations.NullMarked;
