/** Elements without ports, which size or check another element from its solved state. */
@NullMarked
package matchpoint.component.sizing;

import org.jspecify.annotations.NullMarked;
