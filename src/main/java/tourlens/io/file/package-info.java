/** What all readers and writers share: decoding text, stated limits, atomic writes and the user's folders. */
@NullMarked
package tourlens.io.file;

import org.jspecify.annotations.NullMarked;
