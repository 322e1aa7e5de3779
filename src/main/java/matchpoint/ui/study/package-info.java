/** The window in which studies are set up, run and read. */
@NullMarked
package matchpoint.ui.study;

import org.jspecify.annotations.NullMarked;
