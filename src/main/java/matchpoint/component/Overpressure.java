package matchpoint.component;

import matchpoint.solver.Expr;
import matchpoint.units.Quantity;

/** The warning for a pressure at which a real plant's safety valves would lift. */
public final class Overpressure {
  private static final double ALLOWED = 1.1;

  private Overpressure() {}

  public static void check(Model model, Expr pressure) {
    if (model.offDesign()) {
      model.check(
          Severity.WARNING,
          pressure.atReference().times(ALLOWED).plus(Physics.BAR).minus(pressure),
          "is at {}, well above its design pressure of {}",
          pressure,
          model.reading(Quantity.PRESSURE, pressure.atReference()));
    }
  }
}
