/** Files in and out. */
@NullMarked
package matchpoint.io;

import org.jspecify.annotations.NullMarked;
