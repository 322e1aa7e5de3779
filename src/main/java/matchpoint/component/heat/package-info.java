/** Heat exchangers of every kind. */
@NullMarked
package matchpoint.component.heat;

import org.jspecify.annotations.NullMarked;
