/** Drawings and plots as plain data, which any renderer can paint without a display. */
@NullMarked
package matchpoint.diagram;

import org.jspecify.annotations.NullMarked;
