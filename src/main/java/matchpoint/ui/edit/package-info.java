/** Edits that need the catalogue or the geometry of the drawing. Nothing here needs a display. */
@NullMarked
package matchpoint.ui.edit;

import org.jspecify.annotations.NullMarked;
