/** Valves, pipes, splitters and mixers. */
@NullMarked
package matchpoint.component.piping;

import org.jspecify.annotations.NullMarked;
