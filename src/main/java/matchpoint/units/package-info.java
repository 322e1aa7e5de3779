/** Quantities, and parsing and showing them. Everything inside the program is SI. */
@NullMarked
package matchpoint.units;

import org.jspecify.annotations.NullMarked;
