package matchpoint.component;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import matchpoint.fluid.Fluid;
import matchpoint.sizing.DarcyFactor;
import matchpoint.solver.Expr;
import matchpoint.solver.NumericRoutine;
import matchpoint.solver.Routine;

/** Friction and forced convection in tubes, as formulas. */
public final class Convection {
  private static final Routine FRICTION = NumericRoutine.of("f", a -> DarcyFactor.of(a[0], a[1]));

  /** W/(m K) of a simple liquid, which does not state its own: that of water. */
  private static final double LIQUID_CONDUCTIVITY = 0.6;

  private Convection() {}

  /** Darcy's. */
  public static Expr friction(Expr reynolds, Expr relativeRoughness) {
    return Expr.call(FRICTION, 0, reynolds, relativeRoughness);
  }

  /** For turbulent flow. */
  public static Expr nusselt(Expr reynolds, Expr prandtl) {
    return reynolds.pow(0.8).times(prandtl.pow(0.3)).times(0.024);
  }

  /** The Reynolds number at which the flow has this Nusselt number. */
  public static Expr reynolds(Expr nusselt, Expr prandtl) {
    return nusselt.over(nusselt(Expr.ONE, prandtl)).pow(1 / 0.8);
  }

  public static Expr heatCapacity(Substance substance, Expr p, Expr h) {
    return property("cp", substance, p, h, fluid -> fluid::heatCapacity);
  }

  public static Expr conductivity(Substance substance, Expr p, Expr h) {
    return substance instanceof LiquidSubstance
        ? Expr.of(LIQUID_CONDUCTIVITY)
        : property("k", substance, p, h, fluid -> fluid::conductivity);
  }

  private static Expr property(
      String name,
      Substance substance,
      Expr p,
      Expr h,
      Function<Fluid, DoubleBinaryOperator> reader) {
    List<Expr> arguments = new ArrayList<>(List.of(p, h));
    arguments.addAll(substance.parameters());
    Routine routine =
        NumericRoutine.of(
            name,
            a ->
                reader
                    .apply(substance.fluid(Arrays.copyOfRange(a, 2, a.length)))
                    .applyAsDouble(a[0], a[1]));
    return Expr.call(routine, 0, arguments).named(name);
  }
}
