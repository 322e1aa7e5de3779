/** From a flowsheet and a case to equations, and from those to a result. */
@NullMarked
package matchpoint.matching;

import org.jspecify.annotations.NullMarked;
