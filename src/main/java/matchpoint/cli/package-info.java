/** The commands, which need no display. */
@NullMarked
package matchpoint.cli;

import org.jspecify.annotations.NullMarked;
