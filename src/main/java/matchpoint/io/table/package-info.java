/** Reads tables of operating points from CSV, xlsx and EPW files, as people save them. */
@NullMarked
package matchpoint.io.table;

import org.jspecify.annotations.NullMarked;
