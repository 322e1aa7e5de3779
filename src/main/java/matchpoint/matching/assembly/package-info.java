/** Turns a drawing into elements, values and laws. Internal to matching. */
@NullMarked
package matchpoint.matching.assembly;

import org.jspecify.annotations.NullMarked;
