/** Small controls that several views use. */
@NullMarked
package matchpoint.ui.widget;

import org.jspecify.annotations.NullMarked;
