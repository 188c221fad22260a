/** Drawing that is the same on screen, in a picture and in SVG: pens, colours, text styles and plots. */
@NullMarked
package tourlens.ui.draw;

import org.jspecify.annotations.NullMarked;
