/** Combustors, duct burners and the furnace. */
@NullMarked
package matchpoint.component.combustion;

import org.jspecify.annotations.NullMarked;
