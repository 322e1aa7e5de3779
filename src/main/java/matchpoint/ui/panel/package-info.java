/**
 * The views around the canvas: palette, operating point, summary, problems, equations, streams,
 * plots.
 */
@NullMarked
package matchpoint.ui.panel;

import org.jspecify.annotations.NullMarked;
