/** Water and steam, ideal-gas mixtures, fuels and simple liquids. All values are SI. */
@NullMarked
package matchpoint.fluid;

import org.jspecify.annotations.NullMarked;
