/** Compressors, turbines, pumps and electrical machines. */
@NullMarked
package matchpoint.component.machine;

import org.jspecify.annotations.NullMarked;
