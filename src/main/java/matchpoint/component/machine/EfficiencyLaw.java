package matchpoint.component.machine;

import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.FRACTION;

import java.util.function.UnaryOperator;
import matchpoint.component.Curve;
import matchpoint.component.ElementType;
import matchpoint.component.Flow;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.ParsedOption;
import matchpoint.solver.Expr;

/** How the efficiency of a turbine without a map moves off-design. */
final class EfficiencyLaw {
  private final OptionSpec law;
  private final ParsedOption<Curve> byFlow;
  private final ParsedOption<Curve> byBladeSpeed;

  EfficiencyLaw(ElementType type, UnaryOperator<OptionSpec> condition) {
    law =
        type.declare(
            condition.apply(
                OptionSpec.choice(
                    "efficiencyLaw",
                    "Off-design: constant, or a curve of mass flow or of the ratio of blade speed to jet speed",
                    "constant",
                    "flowCurve",
                    "bladeSpeedCurve")));
    byFlow =
        type.declare(
            OptionSpec.table(
                    "flowCurve",
                    "Efficiency over mass flow, both as shares of their design values",
                    "0.2 0.86\n0.4 0.93\n0.6 0.972\n0.8 0.994\n1 1\n1.2 0.995",
                    "Flow",
                    "Efficiency")
                .when(law, "flowCurve"),
            Curve::parse);
    byBladeSpeed =
        type.declare(
            OptionSpec.table(
                    "bladeSpeedCurve",
                    "Efficiency over the blade-speed ratio, both as shares of their design values",
                    "0.4 0.64\n0.7 0.91\n1 1\n1.3 0.91\n1.6 0.64",
                    "Speed ratio",
                    "Efficiency")
                .when(law, "bladeSpeedCurve"),
            Curve::parse);
  }

  /** One at design. The drop is the isentropic one in J/kg. */
  Expr factor(Model model, Flow in, Expr drop, Expr turns) {
    if (model.chose(law, "constant")) {
      return Expr.ONE;
    }
    boolean flow = model.chose(law, "flowCurve");
    Curve curve = model.read(flow ? byFlow : byBladeSpeed);
    Expr place = flow ? in.m().relative() : turns.relative().over(drop.relative().max(1e-6).sqrt());
    model.check(
        WARNING,
        curve.margin(place),
        "is beyond the points of its efficiency curve, at {}",
        model.reading(FRACTION, place));
    return curve.at(place).max(0.05).relative();
  }
}
