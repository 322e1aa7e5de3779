/** Sizing and check calculations on plain numbers, in SI. */
@NullMarked
package matchpoint.sizing;

import org.jspecify.annotations.NullMarked;
