/** The command line: thin commands over {@code tourlens.study}. No JavaFX class loads unless a picture is wanted. */
@NullMarked
package tourlens.cli;

import org.jspecify.annotations.NullMarked;
