package matchpoint.component;

import java.util.List;
import matchpoint.fluid.Fluid;
import matchpoint.solver.Expr;

/** The properties of a stream's fluid as formulas, at a pressure p and an enthalpy h. */
public sealed interface Substance permits WaterSubstance, GasSubstance, LiquidSubstance {
  Expr temperature(Expr p, Expr h);

  Expr entropy(Expr p, Expr h);

  Expr volume(Expr p, Expr h);

  Expr enthalpy(Expr p, Expr temperature);

  /** The enthalpy after a change to another pressure at constant entropy. */
  Expr isentropicEnthalpy(Expr p, Expr h, Expr toPressure);

  Expr viscosity(Expr p, Expr h);

  /** The formulas that tell this fluid from others of its kind. */
  List<Expr> parameters();

  /** The fluid for these values of the parameters. */
  Fluid fluid(double[] parameters);

  /** What it is, for messages. */
  String label();

  boolean suits(Medium medium);
}
