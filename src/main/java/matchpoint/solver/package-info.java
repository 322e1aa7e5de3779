/** Equation systems, their structure, Newton's method and continuation. Knows nothing of plants. */
@NullMarked
package matchpoint.solver;

import org.jspecify.annotations.NullMarked;
