package matchpoint.component;

import matchpoint.fluid.AirTransport;
import matchpoint.fluid.GasState;
import matchpoint.fluid.Species;
import matchpoint.solver.Expr;

/** An ideal gas. */
public sealed interface GasSubstance extends Substance
    permits MixtureSubstance, PerfectGasSubstance {
  Expr gasConstant();

  Expr heatCapacity(Expr temperature);

  /** A mass fraction. */
  Expr fraction(Species species);

  /** R/cp at 25 °C, which is (k − 1)/k. */
  default Expr exponent() {
    return gasConstant().over(heatCapacity(Expr.of(GasState.REFERENCE_TEMPERATURE)));
  }

  default Expr moleFraction(Species species) {
    return fraction(species).times(species.gasConstant()).over(gasConstant());
  }

  @Override
  default Expr volume(Expr p, Expr h) {
    return gasConstant().times(temperature(p, h)).over(p);
  }

  @Override
  default Expr viscosity(Expr p, Expr h) {
    Expr t = temperature(p, h);
    return t.pow(1.5)
        .times(AirTransport.VISCOSITY_FACTOR)
        .over(t.plus(AirTransport.VISCOSITY_CONSTANT));
  }

  /** What entropy falls by between 1 bar and this pressure. */
  default Expr pressureTerm(Expr p) {
    return gasConstant().times(p.over(GasState.REFERENCE_PRESSURE).log());
  }
}
