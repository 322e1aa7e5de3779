package matchpoint.component;

import java.util.List;
import matchpoint.fluid.Fluid;
import matchpoint.fluid.GasState;
import matchpoint.fluid.Liquid;
import matchpoint.solver.Expr;
import org.jspecify.annotations.Nullable;

/**
 * An incompressible fluid. Oil and coal are carried as one too, with how they burn.
 *
 * @param fuel null unless it burns
 */
public record LiquidSubstance(Expr density, Expr cp, Expr dynamicViscosity, @Nullable Burning fuel)
    implements Substance {
  @Override
  public Expr temperature(Expr p, Expr h) {
    return h.minus(flowWork(p)).over(cp).plus(GasState.REFERENCE_TEMPERATURE);
  }

  @Override
  public Expr entropy(Expr p, Expr h) {
    return cp.times(temperature(p, h).over(GasState.REFERENCE_TEMPERATURE).log());
  }

  @Override
  public Expr volume(Expr p, Expr h) {
    return Expr.ONE.over(density);
  }

  @Override
  public Expr enthalpy(Expr p, Expr temperature) {
    return cp.times(temperature.minus(GasState.REFERENCE_TEMPERATURE)).plus(flowWork(p));
  }

  @Override
  public Expr isentropicEnthalpy(Expr p, Expr h, Expr toPressure) {
    return h.plus(toPressure.minus(p).over(density));
  }

  @Override
  public Expr viscosity(Expr p, Expr h) {
    return dynamicViscosity;
  }

  private Expr flowWork(Expr p) {
    return p.minus(GasState.REFERENCE_PRESSURE).over(density);
  }

  @Override
  public List<Expr> parameters() {
    return List.of(density, cp, dynamicViscosity);
  }

  @Override
  public Fluid fluid(double[] parameters) {
    return new Liquid(parameters[0], parameters[1], parameters[2]);
  }

  @Override
  public String label() {
    return fuel == null ? "a simple liquid" : "a liquid or solid fuel";
  }

  @Override
  public boolean suits(Medium medium) {
    return medium == Medium.ANY
        || medium == Medium.LIQUID
        || (medium == Medium.FUEL && fuel != null);
  }
}
