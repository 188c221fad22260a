/** The window around the panels: its layout, menus, status bar and dialogs, and the opening and saving of files. */
@NullMarked
package tourlens.ui.shell;

import org.jspecify.annotations.NullMarked;
