/** Compressor and turbine maps: their data, their files and the default ones. */
@NullMarked
package matchpoint.component.map;

import org.jspecify.annotations.NullMarked;
