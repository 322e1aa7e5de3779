/** The list of all element types. */
@NullMarked
package matchpoint.component.catalogue;

import org.jspecify.annotations.NullMarked;
