package matchpoint.component;

import matchpoint.solver.Expr;

/** For a value whose effect counts from the design, so that giving it there changes nothing. */
public final class DesignLevel {
  private DesignLevel() {}

  /** Says so when the design gives the value at other than its neutral level. */
  public static void check(Model model, Severity severity, Expr value, double neutral) {
    if (!model.offDesign() && model.givenAtDesign(value)) {
      String name = value.name().substring(model.id().length() + 1);
      model.check(
          severity,
          value.minus(neutral).abs().negated().plus(1e-9),
          "has "
              + name
              + " = {} at design, which does not change the design: off-design cases only count from it",
          value);
    }
  }
}
