/** How a component type describes itself and writes its equations. */
@NullMarked
package matchpoint.component;

import org.jspecify.annotations.NullMarked;
