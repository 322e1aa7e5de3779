/** The drawing on screen, and the gestures that edit it. */
@NullMarked
package matchpoint.ui.canvas;

import org.jspecify.annotations.NullMarked;
