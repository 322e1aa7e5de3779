/** Judges a solution, and words what is wrong with it. Internal to matching. */
@NullMarked
package matchpoint.matching.audit;

import org.jspecify.annotations.NullMarked;
