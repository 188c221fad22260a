/** Work off the UI thread, with its progress, its cancellation and the messages that it leaves. */
@NullMarked
package tourlens.ui.tasks;

import org.jspecify.annotations.NullMarked;
