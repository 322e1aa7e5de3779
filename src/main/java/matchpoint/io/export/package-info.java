/** Writes plots, drawings, tables and reports. Nothing here needs a display. */
@NullMarked
package matchpoint.io.export;

import org.jspecify.annotations.NullMarked;
