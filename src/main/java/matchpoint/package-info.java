/** The entry point. */
@NullMarked
package matchpoint;

import org.jspecify.annotations.NullMarked;
