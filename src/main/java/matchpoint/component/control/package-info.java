/** What the built-in controls of several types need to find in the drawing. */
@NullMarked
package matchpoint.component.control;

import org.jspecify.annotations.NullMarked;
