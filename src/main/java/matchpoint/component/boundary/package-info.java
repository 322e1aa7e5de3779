/** Where fluids enter and leave the plant, and the elements that every plant has. */
@NullMarked
package matchpoint.component.boundary;

import org.jspecify.annotations.NullMarked;
