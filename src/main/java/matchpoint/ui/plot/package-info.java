/** Plots on the screen, and saving what is shown. */
@NullMarked
package matchpoint.ui.plot;

import org.jspecify.annotations.NullMarked;
