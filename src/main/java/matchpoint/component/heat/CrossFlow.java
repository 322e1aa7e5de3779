package matchpoint.component.heat;

import matchpoint.solver.Equation;
import matchpoint.solver.Expr;
import matchpoint.solver.NumericRoutine;
import matchpoint.solver.Routine;

/** One pass of cross flow with neither side mixed, by the usual fit of effectiveness to NTU. */
final class CrossFlow {
  private static final Routine EFFECTIVENESS =
      NumericRoutine.of("ε", a -> effectiveness(a[0], a[1]));
  private static final Routine UNITS = NumericRoutine.of("NTU", a -> transferUnits(a[0], a[1]));

  private final Expr duty;
  private final Expr largerChange;
  private final Expr capacityRatio;
  private final Expr inletDifference;

  CrossFlow(Expr duty, Expr hotChange, Expr coldChange, Expr inletDifference) {
    this.duty = duty;
    this.inletDifference = inletDifference;
    largerChange = hotChange.max(coldChange);
    capacityRatio = hotChange.min(coldChange).over(largerChange).max(1e-6);
  }

  Expr conductance() {
    return Expr.call(UNITS, 0, largerChange.over(inletDifference), capacityRatio)
        .times(duty)
        .over(largerChange);
  }

  Equation transfer(Expr ua) {
    return new Equation(
        largerChange,
        Expr.call(EFFECTIVENESS, 0, ua.times(largerChange).over(duty), capacityRatio)
            .times(inletDifference));
  }

  private static double effectiveness(double units, double ratio) {
    return -Math.expm1(Math.pow(units, 0.22) / ratio * Math.expm1(-ratio * Math.pow(units, 0.78)));
  }

  private static double transferUnits(double effectiveness, double ratio) {
    double low = 1e-9;
    double high = 1e9;
    for (int i = 0; i < 62; i++) {
      double middle = Math.sqrt(low * high);
      if (effectiveness(middle, ratio) < effectiveness) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return effectiveness > 0 && effectiveness < 1 ? low : Double.NaN;
  }
}
