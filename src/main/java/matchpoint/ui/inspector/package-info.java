/** The values, options and connections of whatever is selected. */
@NullMarked
package matchpoint.ui.inspector;

import org.jspecify.annotations.NullMarked;
