/** What lies beneath the plan: tiles from a server, or the streets of an extract. */
@NullMarked
package tourlens.ui.map.base;

import org.jspecify.annotations.NullMarked;
