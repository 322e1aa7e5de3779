/**
 * Many solves of one plant: sweeps, comparisons, tables of operating points, and what they add up
 * to.
 */
@NullMarked
package matchpoint.study;

import org.jspecify.annotations.NullMarked;
