/**
 * The formulas that users type: reading them, checking their dimensions, and turning them into
 * equations.
 */
@NullMarked
package matchpoint.formula;

import org.jspecify.annotations.NullMarked;
