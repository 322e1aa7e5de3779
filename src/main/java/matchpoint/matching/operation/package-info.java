/** Proposes the operating table of an off-design case. Internal to matching. */
@NullMarked
package matchpoint.matching.operation;

import org.jspecify.annotations.NullMarked;
