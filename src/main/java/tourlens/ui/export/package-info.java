/** Pictures, animations and sequences for files and the clipboard, drawn by the window's own painters off its thread. */
@NullMarked
package tourlens.ui.export;

import org.jspecify.annotations.NullMarked;
