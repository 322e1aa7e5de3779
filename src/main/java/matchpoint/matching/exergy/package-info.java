/** The exergy of streams, components and the plant, as formulas of their other values. */
@NullMarked
package matchpoint.matching.exergy;

import org.jspecify.annotations.NullMarked;
