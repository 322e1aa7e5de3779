package matchpoint.component;

import java.util.List;
import matchpoint.fluid.Fluid;
import matchpoint.fluid.GasMixture;
import matchpoint.fluid.GasState;
import matchpoint.fluid.PerfectGas;
import matchpoint.fluid.Species;
import matchpoint.solver.Expr;

/** A gas of constant heat capacity. It burns fuel as dry air would, and stays the same gas. */
public record PerfectGasSubstance(Expr cp, Expr gasConstant) implements GasSubstance {
  @Override
  public Expr heatCapacity(Expr temperature) {
    return cp;
  }

  @Override
  public Expr fraction(Species species) {
    return Expr.of(GasMixture.DRY_AIR.fraction(species));
  }

  @Override
  public Expr temperature(Expr p, Expr h) {
    return h.over(cp).plus(GasState.REFERENCE_TEMPERATURE);
  }

  @Override
  public Expr entropy(Expr p, Expr h) {
    return cp.times(temperature(p, h).over(GasState.REFERENCE_TEMPERATURE).log())
        .minus(pressureTerm(p));
  }

  @Override
  public Expr enthalpy(Expr p, Expr temperature) {
    return cp.times(temperature.minus(GasState.REFERENCE_TEMPERATURE));
  }

  @Override
  public Expr isentropicEnthalpy(Expr p, Expr h, Expr toPressure) {
    return enthalpy(toPressure, temperature(p, h).times(toPressure.over(p).pow(exponent())));
  }

  @Override
  public List<Expr> parameters() {
    return List.of(cp, gasConstant);
  }

  @Override
  public Fluid fluid(double[] parameters) {
    return new PerfectGas(parameters[0], parameters[1]);
  }

  @Override
  public String label() {
    return "a perfect gas";
  }

  @Override
  public boolean suits(Medium medium) {
    return medium == Medium.ANY || medium == Medium.GAS;
  }
}
