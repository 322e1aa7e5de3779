/** The plots of a solved plant as plain data, and their layout on a page. */
@NullMarked
package matchpoint.diagram.plot;

import org.jspecify.annotations.NullMarked;
