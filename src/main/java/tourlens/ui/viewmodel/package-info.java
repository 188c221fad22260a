/** What the window shows, apart from how: view models that hold all state and are tested without a window. */
@NullMarked
package tourlens.ui.viewmodel;

import org.jspecify.annotations.NullMarked;
