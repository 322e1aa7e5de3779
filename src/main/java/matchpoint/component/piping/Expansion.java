package matchpoint.component.piping;

import matchpoint.component.Flow;
import matchpoint.component.GasSubstance;
import matchpoint.component.WaterSubstance;
import matchpoint.solver.Expr;

/**
 * How steam and gas, which expand as their pressure falls, differ from a liquid in a valve or a
 * pipe.
 */
final class Expansion {
  /** Of the inlet pressure. Up to this drop a valve passes any fluid as it does a liquid. */
  static final double INCOMPRESSIBLE = 0.1;

  /** What a further drop still counts for once the flow is choked, so that it stays determined. */
  private static final double CHOKED_SLOPE = 1e-5;

  private Expansion() {}

  /**
   * One for a gas and zero for a liquid. A few percent of steam by mass are nearly all of the
   * volume.
   */
  static Expr compressibility(Flow in) {
    return in.substance() == WaterSubstance.WATER
        ? WaterSubstance.quality(in.p(), in.h()).times(20).max(0).min(1)
        : in.substance() instanceof GasSubstance ? Expr.ONE : Expr.ZERO;
  }

  /**
   * The drop at which a liquid of the inlet's density would pass a valve as this fluid does: Y² x p
   * by IEC 60534-2-1, with Y counted from where it starts to matter.
   */
  static Expr valveDrop(Flow in, Expr drop, Expr chokingRatio) {
    Expr ratio = drop.over(in.p());
    Expr acting = ratio.min(chokingRatio);
    Expr y =
        chokingRatio
            .times(3)
            .minus(acting.max(INCOMPRESSIBLE))
            .over(chokingRatio.times(3).minus(INCOMPRESSIBLE));
    Expr ofGas = y.squared().times(acting).plus(ratio.minus(acting).times(CHOKED_SLOPE));
    return drop.minus(compressibility(in).times(in.p()).times(ratio.minus(ofGas)));
  }

  /**
   * The outlet pressure at which a pipe reaches the speed of sound, for this speed at its inlet.
   */
  static Expr chokingPressure(Flow in, Expr speed) {
    return speed.abs().times(in.p().over(in.v()).sqrt()).min(in.p());
  }

  /**
   * The drop that friction may take between these pressures, counted at the inlet's density. It
   * integrates the pipe with p v constant, and allows for the acceleration.
   */
  static Expr pipeDrop(Flow in, Expr outletPressure, Expr speed) {
    Expr exit = outletPressure.max(chokingPressure(in, speed));
    Expr ofGas =
        in.p()
            .squared()
            .minus(exit.squared())
            .over(in.p().times(2))
            .minus(speed.squared().over(in.v()).times(in.p().over(exit).log()))
            .plus(exit.minus(outletPressure).times(CHOKED_SLOPE));
    Expr drop = in.p().minus(outletPressure);
    return drop.minus(compressibility(in).times(drop.minus(ofGas)));
  }
}
