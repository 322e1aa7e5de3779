/** Studies that choose their own points: calibration, reconciliation and optimisation. */
@NullMarked
package matchpoint.study.search;

import org.jspecify.annotations.NullMarked;
